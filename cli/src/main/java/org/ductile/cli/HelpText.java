package org.ductile.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out what {@code --help} prints. */
final class HelpText {
    private static final int WIDTH = 100;
    private static final int WIDEST_OPTION = 28;

    private HelpText() {}

    static String of(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(WIDEST_OPTION)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .optionListHeading("%nOptions:%n");
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, HelpText::unwrappedFooter);
        return command.getUsageMessage();
    }

    /** An example that picocli wrapped could not be pasted into a shell. */
    private static String unwrappedFooter(Help help) {
        return Arrays.stream(help.commandSpec().usageMessage().footer())
                .map(line -> line.replace("%%", "%") + "\n")
                .collect(Collectors.joining());
    }
}
