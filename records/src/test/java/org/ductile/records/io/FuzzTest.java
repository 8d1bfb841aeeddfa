package org.ductile.records.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ductile.records.io.internal.text.TextDialectsTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever is done to a file, reading it ends in a record or a clear refusal, with bounded memory. Every {@link Fixture}
 * is tried. For a longer round, give {@code -Dductile.mutations=5000} and another {@code -Dductile.seed}.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class FuzzTest extends ReadingTest {
    private static final int TRIES = Integer.getInteger("ductile.mutations", 100);
    private static final long SEED = Long.getLong("ductile.seed", 1);

    /** All that one reading may allocate, garbage included, which bounds its work as well. No fixture is above 30 kB. */
    private static final long MOST_ALLOCATED = 64 << 20;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The last are the extremes of binary integers and floats, in both byte orders. */
    private static final List<String> SCRAPS =
            List.of(("~\n~\r~ ~\t~,~;~\"~#~|~-~+~.~E~D~0~9~(~)~=~:~/~<~NaN~1e999~1e-999~1e308~1e-308"
                            + "~99999999999~19999999~-1~-999~****~dt=0~NPTS=1~g/0~\nVelocity\n~12:00:00~\0~\u001A~\u00FF~\0\0\0\0~\u00FF\u00FF\u00FF\u00FF"
                            + "~\u007F\u00FF\u00FF\u00FF~\u00FF\u00FF\u00FF\u007F~\u0080\0\0\0~\u007F\u0080\0\0~\1\0\0\0~\0\0\0\1")
                    .split("~", -1));

    /** Makes a file from some damage, which it may apply below a checksum. */
    private interface Subject {
        byte[] damagedBy(UnaryOperator<String> damage);
    }

    @BeforeEach
    void putTheSensitivitiesBeside() throws IOException {
        Files.writeString(folder.resolve("station.xml"), SeismicFiles.STATION_XML);
    }

    static Stream<Named<Subject>> subjects() {
        List<Named<Subject>> subjects = new ArrayList<>();
        for (Fixture fixture : Fixture.values()) {
            subjects.add(Named.of(fixture.name(), whole(fixture.bytes())));
        }
        for (String text : TextDialectsTest.samples()) {
            subjects.add(Named.of(text.substring(0, 20), whole(text.getBytes(ISO_8859_1))));
        }
        ArchiveFixture.Packed peer = new ArchiveFixture.Packed("a.at2", Fixture.PEER.bytes());
        subjects.add(Named.of("zip", whole(ArchiveFixture.zip(peer))));
        subjects.add(Named.of("tar", whole(ArchiveFixture.tar(peer))));
        subjects.add(Named.of("tar.gz", whole(ArchiveFixture.gzip(ArchiveFixture.tar(peer)))));
        Spreadsheet book =
                new Spreadsheet().with("NS", "Time,Acc (gal)\n" + Wave.NORTH.table("@45356.0000%5$03d,%2$.2f"));
        subjects.add(Named.of(
                "a workbook's sheet",
                damage -> book.bytes(xml -> xml.startsWith("<worksheet") ? damage.apply(xml) : xml)));
        subjects.add(Named.of(
                "StationXML",
                damage -> ArchiveFixture.zip(
                        new ArchiveFixture.Packed("a.mseed", Fixture.MSEED.bytes()),
                        new ArchiveFixture.Packed(
                                "a.xml",
                                whole(SeismicFiles.STATION_XML.getBytes(ISO_8859_1))
                                        .damagedBy(damage)))));
        return subjects.stream();
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void endsInARecordOrARefusal(Subject subject) {
        assertThat(isRefused(subject.damagedBy(content -> content), ReadOptions.NONE))
                .as("undamaged")
                .isFalse();
        Random random = new Random(SEED);
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            byte[] damaged = subject.damagedBy(content -> damaged(content, random));
            try {
                refused += isRefused(damaged, options(random)) ? 1 : 0;
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("try " + i + " of seed " + SEED + ": " + e, e);
            }
        }
        assertThat(refused).as("the damage is felt").isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1",
                "1,",
                "-1",
                "1.",
                " ",
                "\"",
                "(g",
                "dt ",
                "a,",
                "column 1 ",
                "#\n",
                "\r",
                "1:00,",
                "acc in ",
                "1\nvel\n"
            })
    void longRepetitionsEndToo(String scrap) {
        String run = scrap.repeat(200_000);
        isRefused(write(run.getBytes(ISO_8859_1)), ReadOptions.NONE);
        isRefused(write((run + "\n" + Fixture.CSV.content() + run).getBytes(ISO_8859_1)), ReadOptions.NONE);
    }

    private static Subject whole(byte[] bytes) {
        return damage -> damage.apply(new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1);
    }

    private static String damaged(String original, Random random) {
        StringBuilder content = new StringBuilder(original);
        for (int changes = 1 + random.nextInt(3); changes > 0 && !content.isEmpty(); changes--) {
            // Half of the changes fall near the top, where the facts are.
            int at = random.nextInt(Math.min(
                    content.length(),
                    List.of(64, 700, Integer.MAX_VALUE, Integer.MAX_VALUE).get(random.nextInt(4))));
            int lineStart = content.lastIndexOf("\n", at) + 1;
            int lineEnd = Math.max(lineStart, content.indexOf("\n", lineStart) + 1);
            String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
            switch (random.nextInt(10)) {
                case 0 -> content.setLength(at);
                case 1 -> content.delete(lineStart, lineEnd);
                case 2 -> content.insert(lineStart, content.substring(lineStart, lineEnd));
                case 3 -> content.delete(at, at + random.nextInt(500));
                case 4 -> content.setCharAt(at, (char) random.nextInt(256));
                case 5 -> content.setCharAt(at, (char) (content.charAt(at) ^ (1 << random.nextInt(8))));
                case 6, 7 -> content.replace(at, at + scrap.length(), scrap);
                default -> content.replace(at, at + random.nextInt(4), scrap);
            }
        }
        return content.toString();
    }

    private static ReadOptions options(Random random) {
        ReadOptions given = ReadOptions.NONE.withStep(0.01).withUnit(AccelerationUnit.G);
        return switch (random.nextInt(10)) {
            case 0 -> given;
            case 1 -> given.withFormat(RecordFormat.values()[random.nextInt(RecordFormat.values().length)]);
            case 2 ->
                given.withLayout(Layout.parse(
                        List.of("rows", "pairs", "channels", "time,acc", "acc").get(random.nextInt(5))));
            case 3 -> given.withHeaderLines(random.nextInt(40));
            default -> ReadOptions.NONE;
        };
    }

    private boolean isRefused(byte[] content, ReadOptions options) {
        Path file = write(content);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        boolean refused = isRefused(file, options);
        assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
                .as("bytes allocated")
                .isLessThan(MOST_ALLOCATED);
        return refused;
    }

    private static boolean isRefused(Path file, ReadOptions options) {
        try {
            assertThat(Download.read(file, options).items()).isNotEmpty();
            return false;
        } catch (RecordException e) {
            // The platform's own messages, such as a NumberFormatException's, start with a capital or a digit.
            assertThat(e.reason()).matches("(?:[a-z]|--).{15,500}").doesNotContain("memory that Java has");
            return true;
        }
    }
}
