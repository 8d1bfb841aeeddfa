package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.ShellRun.sh;

import java.nio.file.Path;
import org.ductile.cli.io.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CheckoutLauncherIT {
    /** A checkout with the real launcher and a stand-in for Maven, which counts its builds. */
    private static final String CHECKOUT = """
            mkdir -p 'a clone/cli/src/dist' 'a clone/solver/src/main' bin
            cp "$CHECKOUT/ductile" 'a clone'
            cp -r "$CHECKOUT/cli/src/dist/lib" 'a clone/cli/src/dist'
            ln -s '../a clone/ductile' bin/ductile
            cat > bin/mvn <<'END'
            #!/bin/sh
            echo 'Maven chatter'
            echo built >> ../builds
            [ ! -e broken ] && sleep 0.3 && cp "$ARCHIVE/lib/ductile.jar" cli/target/ductile.jar.new
            END
            chmod +x bin/mvn
            PATH=$PWD/bin:$PATH
            """;

    @TempDir
    Path folder;

    @Test
    void buildsOnceForSeveralStartsAndAgainWhenStale() throws Exception {
        CommandRun run = sh(folder, CHECKOUT + """
                ductile --version > first & ductile --version > second
                wait $!
                cat first second builds
                touch 'a clone/solver/src/main/Changed.java'
                touch -d '1 minute ago' 'a clone/cli/target/ductile.jar'
                ductile --version
                cat builds
                """);
        String version = "ductile " + Version.number() + "\n";
        assertThat(run.assertDone().out()).isEqualTo(version + version + "built\n" + version + "built\nbuilt\n");
    }

    @Test
    void theProgramIsToldHowItWasStarted() throws Exception {
        CommandRun run = sh(folder, CHECKOUT + """
                mkdir -p stand-in/bin
                printf '#!/bin/sh\\necho "$DUCTILE_LAUNCHER"\\n' > stand-in/bin/java
                chmod +x stand-in/bin/java
                export JAVA_HOME="$PWD/stand-in"
                ductile
                cd 'a clone'
                ./ductile
                sh ductile
                """);
        assertThat(run.assertDone().out()).isEqualTo("ductile\n./ductile\n./ductile\n");
    }

    @Test
    void aFailedBuildShowsItsLogOnStandardError() throws Exception {
        CommandRun run = sh(folder, CHECKOUT + "touch 'a clone/broken'; ductile --version");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Maven chatter", "the build failed");
    }
}
