package org.ductile.records.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.records.io.Wave.NORTH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.Layout;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.ReadingTest;
import org.ductile.records.io.RecordException;
import org.ductile.records.io.RecordFile;
import org.ductile.records.io.RecordFormat;
import org.ductile.records.io.Wave;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doing what a refusal says must end in the right motion, or in another refusal. */
class HintsTest extends ReadingTest {
    private static final String FACTS = "dt = 0.02 s\nAcceleration (cm/s2)\n";
    private static final Pattern HEADER_LINES = Pattern.compile("--header-lines(?: (\\d+))?");
    private static final Pattern LAYOUT =
            Pattern.compile("--layout (?:with the word )?(rows|pairs|channels|[a-z]+(?:,[a-z]+)+(?!\\S))");
    private static final Pattern NUMBERS = Pattern.compile("[-+.,\\dEe\\s]+");

    /** Each real file is read as text in no known format: whole, from its first long run of rows, and that run alone. K-NET's are left out, since their offset moves the peak. */
    @NeedsData
    @Test
    void onEveryRealFile() throws IOException {
        Map<String, List<CSVRecord>> files = Stream.of("expected.csv", "expected-more.csv")
                .flatMap(table -> ReferenceData.rows("records/formats/" + table).stream())
                .filter(row -> !row.get("file").matches("(?:archive|sac|mseed|knet)/.*"))
                .collect(Collectors.groupingBy(row -> row.get("file")));
        List<String> wrong = new ArrayList<>();
        int read = 0;
        for (Map.Entry<String, List<CSVRecord>> file : files.entrySet()) {
            String content = Files.readString(ReferenceData.path("records/formats/" + file.getKey()), ISO_8859_1);
            for (String form : forms(content)) {
                Path path = write(form.getBytes(ISO_8859_1));
                for (RecordFile result :
                        follow(path, ReadOptions.NONE.withFormat(RecordFormat.TEXT), new HashSet<>())) {
                    read++;
                    if (!result.channels().stream().allMatch(channel -> isAmong(channel.record(), file.getValue()))) {
                        wrong.add(
                                file.getKey() + " from " + form.substring(0, 30).strip() + ": " + result.notes());
                    }
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(read).isGreaterThan(files.size());
    }

    private static Set<String> forms(String content) {
        List<String> lines = content.lines().filter(line -> !line.isBlank()).toList();
        int start = 0;
        int end = 0;
        while (end - start < 100 && end < lines.size()) {
            start = NUMBERS.matcher(lines.get(end++)).matches() ? start : end;
        }
        while (end < lines.size() && NUMBERS.matcher(lines.get(end)).matches()) {
            end++;
        }
        return new LinkedHashSet<>(List.of(
                content,
                String.join("\n", lines.subList(start, lines.size())) + "\n",
                String.join("\n", lines.subList(start, end)) + "\n"));
    }

    private static List<RecordFile> follow(Path file, ReadOptions options, Set<String> seen) {
        try {
            return List.of(RecordFile.read(file, options));
        } catch (RecordException refusal) {
            String reason = refusal.reason();
            List<ReadOptions> next = new ArrayList<>();
            HEADER_LINES
                    .matcher(reason)
                    .results()
                    .forEach(hint -> next.add(options.withHeaderLines(Integer.parseInt(hint.group(1)))));
            LAYOUT.matcher(reason).results().forEach(hint -> next.add(options.withLayout(Layout.parse(hint.group(1)))));
            if (reason.contains("--dt") || reason.contains("--units")) {
                next.add(options.withStep(0.01).withUnit(AccelerationUnit.M_S2));
            }
            return seen.add(reason)
                    ? next.stream()
                            .flatMap(more -> follow(file, more, seen).stream())
                            .toList()
                    : List.of();
        }
    }

    /** The user gives the step and the unit, so the count and the place of the peak are what must be right. */
    private static boolean isAmong(Accelerogram record, List<CSVRecord> channels) {
        return channels.stream().anyMatch(row -> {
            int extra = record.size() - Integer.parseInt(row.get("samples"));
            return extra >= 0
                    && extra < 10
                    && (row.get("dt_s").isEmpty()
                            || Math.abs(record.peakTime() / record.step().orElseThrow()
                                            - Double.parseDouble(row.get("time_of_pga_s"))
                                                    / Double.parseDouble(row.get("dt_s")))
                                    < 1.5);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Velocity (cm/s)", "# velocity", "123 points of displ data", "VEL"})
    void integralsBelowTheAccelerationsAreLeftOut(String heading) {
        RecordFile file = read(FACTS + NORTH.block("%9.2f", 5, 1) + heading + "\n" + Wave.EAST.block("%9.2f", 5, 1));

        assertHolds(file.record(), NORTH);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void integralsAboveTheAccelerationsAreLeftOut() {
        String content = "dt = 0.02 s\nDisplacement (cm)\n" + Wave.EAST.table("%2$.2f") + "Acceleration (cm/s2)\n"
                + NORTH.table("%2$.2f");

        assertHolds(read(content).record(), NORTH);
    }

    @Test
    void aBlockOfUnknownContentIsNeverRecommended() {
        String content = FACTS + NORTH.table("%2$.2f") + "TYPE=DP\n" + Wave.EAST.table("%2$.2f");

        assertRefused(content, "line 126", "a file of their own");
        assertThat(read(content, ReadOptions.NONE.withHeaderLines(126)).warnings())
                .singleElement()
                .asString()
                .startsWith("--header-lines passes over 123 rows");
    }

    @Test
    void aHeaderOfNumbersIsSkippedByTheCountThatIsGiven() {
        String content = "  1  2  3\n".repeat(8) + FACTS + NORTH.table("%2$.2f");

        assertRefused(content, "--header-lines 10 ");
        assertHolds(read(content, ReadOptions.NONE.withHeaderLines(10)).record(), NORTH);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channels    | true  | run smoothly across the rows
            rows        | false | column 1 rises as times do
            acc,skip    | false | column 1 rises as times do
            """)
    void aLayoutThatTheNumbersContradictDrawsAWarning(String layout, boolean inRows, String warning) {
        String content = FACTS + (inRows ? Wave.EAST.block("%9.2f", 3, 1) : NORTH.table("%.2f %.2f") + "2.46 0\n");

        assertThat(read(content, ReadOptions.NONE.withLayout(Layout.parse(layout)))
                        .warnings())
                .anySatisfy(found -> assertThat(found).contains(warning));
    }

    /** Times of 100 s and more fill their fields, and so do the values before them. */
    @ParameterizedTest
    @CsvSource({"%7.3f%7.2f, 99", "%7.3f%7.2f, 100", "%7.3f%9.4f, 100"})
    void valuesThatTouchAreCutByColumn(String pair, double start) {
        String content = FACTS + Wave.rows(Wave.SAMPLES, 5, i -> Wave.text(pair, start + i * Wave.STEP, NORTH.at(i)));

        assertThat(content).containsPattern("\\.\\d+\\.");
        assertHolds(read(content).record(), NORTH);
    }

    @Test
    void rowsBesideTheirNumbersGetNoLayout() {
        String content =
                FACTS + Wave.rows(120, 6, i -> Wave.text(i % 6 == 5 ? "%9.2f%8d" : "%9.2f", Wave.EAST.at(i), i / 6));

        assertRefused(content, "delete that column");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.00,NaN", "0.005,"})
    void noOptionIsOfferedThatDropsADamagedFirstRow(String row) {
        assertRefused(
                withLine("t,acc (gal)\n" + NORTH.table("%.2f,%.2f"), 2, row), "line 2: ", "put # before the line");
    }
}
