package org.ductile.cli.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedCommandsTest {
    private static final Pattern OPTION_IN_HELP = Pattern.compile("(?m)^(?:  -\\w, | {6})(--[a-z-]+=?)");

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void options(String command, List<String> released) {
        String help = Release.ductile(command + " --help-all").assertDone().out();
        assertThat(OPTION_IN_HELP.matcher(help).results().map(option -> option.group(1)))
                .containsAll(released);
    }

    static Stream<Arguments> options() {
        return Arrays.stream(Release.values())
                .flatMap(release -> release.text("options.txt").lines())
                .map(line -> List.of(line.split(" ")))
                .map(words -> Arguments.of(words.get(0), words.subList(1, words.size())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void answers(String command, String released) throws IOException {
        Release.assertAgrees(Release.ductile(command).assertDone().out(), released);
    }

    static Stream<Arguments> answers() {
        return transcript("answers.txt");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void files(String command, String released, @TempDir Path out) throws IOException {
        Release.ductile(command, "--plot", "none", "--out", out).assertDone();
        for (String line : released.lines().toList()) {
            String[] file = line.split(" ", 2);
            try (Stream<String> lines = Files.lines(out.resolve(file[0]))) {
                String header =
                        lines.filter(each -> !each.startsWith("#")).findFirst().orElseThrow();
                assertThat(header.split(",")).as(file[0]).contains(file[1].split(","));
            }
        }
    }

    static Stream<Arguments> files() {
        return transcript("files.txt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ductility\n2",
                "ductility,status\n2.002,ok",
                "ductility,status\n,ok",
                "ductility,status\n2,collapsed",
                "ductility,status\n2,ok\n2,ok"
            })
    void aChangedAnswerIsNoticed(String changed) {
        assertThatThrownBy(() -> Release.assertAgrees(changed, "ductility,status\n2,ok"))
                .isInstanceOfAny(AssertionError.class, IllegalArgumentException.class);
    }

    private static Stream<Arguments> transcript(String name) {
        return Arrays.stream(Release.values()).flatMap(release -> release.transcript(name));
    }
}
