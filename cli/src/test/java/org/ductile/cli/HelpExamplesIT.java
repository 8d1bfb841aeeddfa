package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs(OS.LINUX)
class HelpExamplesIT {
    @ParameterizedTest
    @EnumSource
    void theExamplesInTheHelpWork(Subcommand command, @TempDir Path folder) throws Exception {
        String help = CommandRun.ductile(command.commandName() + " --help")
                .assertDone()
                .out();
        List<String> examples = help.lines()
                .dropWhile(line -> !line.startsWith("Example"))
                .skip(1)
                .takeWhile(line -> line.startsWith(" "))
                .toList();
        assertThat(examples).anyMatch(line -> line.startsWith("  ductile " + command.commandName()));
        // The examples are too short to repay Java's optimising compiler.
        ShellRun.sh(folder, """
                cp -r "$ARCHIVE/examples" .
                export PATH=$ARCHIVE/bin:$PATH JAVA_OPTS=-XX:TieredStopAtLevel=1
                """ + String.join("\n", examples)).assertDone();
    }
}
