package org.ductile.masonry.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ductile.masonry.file.WallTexts.assertRefused;
import static org.ductile.masonry.file.WallTexts.parse;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ductile.hysteresis.StandardModel;
import org.ductile.masonry.Finding;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever its bytes, a file gives a wall or a refusal, within this module's test heap of 256 MB. For a longer round,
 * give {@code -Dductile.mutations=5000}, which is for each example, and another {@code -Dductile.seed}.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class DamagedWallsTest {
    private static final int MUTATIONS = Integer.getInteger("ductile.mutations", 100);
    private static final long SEED = Long.getLong("ductile.seed", 1);
    /** All that one reading may allocate, garbage included, which bounds its work as well. */
    private static final long MOST_BYTES = 200_000_000;

    private static final String WALL = "[strength]\nmethod = 'rated'\nshear_capacity = '20 kN'\n";

    private static final List<String> SCRAPS = List.of(
            "[",
            "]",
            "[[",
            "]]",
            "{",
            "}",
            "{a=",
            "a.",
            "=",
            ",",
            ".",
            "#",
            "\"",
            "'",
            "\"\"\"",
            "'''",
            "\\",
            "\\1",
            "\\u",
            "\\ud800",
            "\\U99999999",
            "\n",
            "\r",
            " ",
            "\0",
            "\ufeff",
            "\u00b2",
            "\ud83e\uddf1",
            "9",
            "-",
            "e99",
            "1979-05-27T07:32:00Z",
            "99:99:99",
            "0x",
            "true",
            "[wall]\n",
            "[[lintel.ratings]]\n");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0.0",
            "-1",
            "1",
            "0.005",
            "200",
            "1e-99",
            "1e99",
            "1e308",
            "5e-324",
            "nan",
            "inf",
            "-inf",
            "\"none\"",
            "99999999999999999999",
            "[]",
            "{}");
    private static final List<String> ENCODINGS = List.of("UTF-16", "UTF-16LE", "UTF-32", "windows-1252", "Shift_JIS");
    private static final Pattern NUMBER = Pattern.compile("(?<==[ \"]{1,2})-?[\\d.]+");

    @TempDir
    private Path folder;

    @Test
    void aMutatedExampleIsReadOrRefused() throws IOException {
        List<String> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("../examples/walls"))) {
            for (Path file : files.sorted().toList()) {
                examples.add(Files.readString(file));
            }
        }
        Random random = new Random(SEED);
        Path file = folder.resolve("w.toml");
        int rounds = MUTATIONS * examples.size();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            String text = any(examples, random);
            do {
                text = mutated(text, any(examples, random), random);
            } while (random.nextBoolean());
            Files.write(file, saved(text, random));
            long before = thread.getCurrentThreadAllocatedBytes();
            try {
                assertUsable(WallFile.read(file));
            } catch (WallFileException e) {
                assertThat(e.getMessage()).startsWith(file.toString()).hasSizeLessThan(1000);
                refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + SEED + ", round " + round + ":\n" + text, e);
            }
            assertThat(thread.getCurrentThreadAllocatedBytes() - before)
                    .as("bytes for seed %d, round %d", SEED, round)
                    .isLessThan(MOST_BYTES);
        }
        assertThat(refused).isBetween(rounds / 10, rounds * 9 / 10);
    }

    private static void assertUsable(WallFile wall) {
        assertThat(wall.findings()).isNotEmpty();
        for (Finding finding : wall.findings()) {
            if (finding.value() instanceof Finding.Amount amount) {
                assertThat(amount.si()).as(finding.quantity()).isFinite();
            }
        }
        StandardModel spring = wall.furtherSpring().orElse(StandardModel.CLOUGH);
        wall.oscillator()
                .ifPresent(each ->
                        assertThat(each.oscillator(spring, 0.05).period()).isPositive());
    }

    private static String mutated(String text, String other, Random random) {
        int at = random.nextInt(text.length() + 1);
        String before = text.substring(0, at);
        String after = text.substring(at);
        return switch (random.nextInt(10)) {
            case 0 -> before;
            case 1 -> before + after.substring(Math.min(after.length(), 1 + random.nextInt(20)));
            case 2, 3 -> before + any(SCRAPS, random) + after;
            case 4 -> before + (any(SCRAPS, random) + any(SCRAPS, random)).repeat(1 << random.nextInt(13)) + after;
            case 5 -> text + other.substring(other.indexOf("\n[", random.nextInt(other.lastIndexOf("\n[") + 1)));
            case 6 -> before + after.replaceFirst("\n.*", "");
            default -> withAnotherNumber(text, random);
        };
    }

    private static String withAnotherNumber(String text, Random random) {
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        if (numbers.isEmpty()) {
            return text;
        }
        MatchResult number = any(numbers, random);
        return text.substring(0, number.start()) + any(NUMBERS, random) + text.substring(number.end());
    }

    private static byte[] saved(String text, Random random) {
        byte[] bytes = text.getBytes(random.nextInt(8) == 0 ? Charset.forName(any(ENCODINGS, random)) : UTF_8);
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @ParameterizedTest
    @CsvSource({"'x = ', [", "'x = ', {a=", "'x = ', [{a=", "'', a.", "[, a.", "[[, '\"a\".'", "'x = {', a.", "'', ["})
    void refusesDeepNestingOfAnySort(String start, String level) {
        assertRefused(WALL + start + level.repeat(5000), 4, "more than 50 deep");
    }

    @Test
    void bracketsInANameOrACommentAreNoNesting() {
        String name = "[{.#".repeat(100);
        for (String quotes : List.of("\"", "'", "\"\"\"", "'''")) {
            assertThat(parse("name = " + quotes + name + quotes + " # '" + name + "\n" + WALL)
                            .name())
                    .isEqualTo(name);
        }
        assertThat(parse("name = \"8\\\" wall #2\"\n" + WALL).name()).isEqualTo("8\" wall #2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[\"wall\\1\"]",
                "[[\"wall\\1\"]]",
                "[wall.\"\\ud800\"]",
                "\"a\\q\" = 1",
                "name = \"C:\\walls\"",
                "name = \"\\UFFFFFFFF\"",
                "x = [{ \"\\1\" = 1 }]"
            })
    void refusesABadEscapeAtItsLine(String line) {
        assertRefused("version = 1\n" + line + "\n" + WALL, 2, "write a backslash as \\\\");
    }

    @Test
    void refusesWhatIsTooLargeButNotLongComments() throws IOException {
        Path huge = Files.write(folder.resolve("huge.toml"), new byte[2 << 20]);

        assertThatThrownBy(() -> WallFile.read(huge)).hasMessageContaining("too large to be a wall file");
        assertThatThrownBy(() -> parse("name = '" + "x".repeat(1_000_000) + "'"))
                .hasMessageContaining("too large to be a wall file");
        assertRefused("x = [1" + "\n".repeat(100_000) + "]", 1002, "empty within a list");
        assertThatThrownBy(() -> parse("x".repeat(150_000) + " = 1"))
                .hasMessageContaining("unknown key")
                .message()
                .hasSizeLessThan(1000);
        assertThat(parse("# A note on this wall.\n".repeat(40_000) + WALL).findings())
                .isEqualTo(parse(WALL).findings());
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Стена", "ISO-8859-2, Ściana", "Shift_JIS, 壁", "GBK, 北墙", "windows-1252, Café"})
    void warnsThatANameInALegacyEncodingIsAGuess(String encoding, String name) throws IOException {
        String named = "name = '" + name + "'\n" + WALL;

        assertThat(read(named, encoding).warnings())
                .singleElement()
                .asString()
                .contains("line 1: name was read as Windows-1252", "save the file as UTF-8");
        assertThat(read("name = 'A' # " + name + "\n" + WALL, encoding).warnings())
                .isEmpty();
        for (String unicode : List.of("UTF-8", "UTF-16", "UTF-16LE")) {
            assertThat(read(named, unicode).name()).isEqualTo(name);
            assertThat(read(named, unicode).warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"walls\\north, control character", "Caf\ufffd, couldn't be read"})
    void warnsOfANameThatIsGarbledOtherwise(String name, String warning) {
        assertThat(parse("name = \"" + name + "\"\n" + WALL).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    private WallFile read(String text, String encoding) throws IOException {
        return WallFile.read(Files.writeString(folder.resolve("w.toml"), text, Charset.forName(encoding)));
    }
}
