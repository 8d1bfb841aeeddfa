package org.ductile.cli.command.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.command.explore.Exploring.Answer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page is sent is what the command that it shows prints. */
class SpectrumFeedTest {
    private static final List<String> PERIODS = List.of("0.2", "0.5", "1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target=ec8:type=1,ground=B,ag=0.3",
                "model=clough,flag&yield-ratio=0.12&p-delta=0.1",
                "model=elastoplastic&reduction=3&target=n2:tc=0.6",
                "model=imk-bilinear,takeda&ductility=3&hardening=0.02&target=nassar-krawinkler"
            })
    void pointsStatisticsAndCsvAreTheCommandLines(String options, @TempDir Path folder) throws IOException {
        for (int record = 1; record <= 5; record++) {
            double rate = 0.13 * record;
            Files.writeString(
                    folder.resolve(record + ".txt"),
                    IntStream.range(0, 200)
                            .mapToObj(i -> 0.2 * Math.sin(rate * i) * Math.sin(Math.PI * i / 199) + "\n")
                            .collect(Collectors.joining()));
        }
        try (Exploring program = Exploring.of(folder, "--dt", 0.02, "--port", 0, "--units", "g", "--scale", 1.5)) {
            String query = "?period=" + String.join(",", PERIODS) + "&" + options;
            Answer answer = program.get("spectrum" + query);
            JsonObject start = answer.messages("start").get(0).getAsJsonObject("start");
            String command = start.get("command").getAsString().replaceFirst("ductile ", "");

            assertThat(program.get("spectrum.csv" + query).body())
                    .isEqualTo(ductile(command).assertDone().out());
            assertThat(program.get("statistics.csv" + query).body())
                    .isEqualTo(ductile(command + " --statistics").assertDone().out());
            assertPoints(answer, start, ductile(command).rows());
            assertStatistics(answer, start, ductile(command + " --statistics").rows());
        }
    }

    private static void assertPoints(Answer answer, JsonObject start, List<CSVRecord> rows) {
        List<JsonObject> points = answer.messages("rows").stream()
                .flatMap(message -> message.getAsJsonArray("rows").asList().stream())
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertThat(points).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            JsonObject point = points.get(i);
            CSVRecord row = rows.get(i);
            assertThat(names(start, "records").get(point.get("record").getAsInt()))
                    .isEqualTo(row.get("record"));
            assertThat(names(start, "models").get(point.get("model").getAsInt()))
                    .isEqualTo(row.get("model"));
            assertThat(PERIODS.get(point.get("period").getAsInt())).isEqualTo(row.get("period_s"));
            assertThat(point.get("status").getAsString()).isEqualTo(row.get("status"));
            JsonElement peak =
                    point.getAsJsonArray("values").get(quantities(start).indexOf("peak_disp_m"));
            assertThat(peak.toString())
                    .isEqualTo(row.get("status").equals("collapsed") ? "null" : row.get("peak_disp_m"));
        }
    }

    private static void assertStatistics(Answer answer, JsonObject start, List<CSVRecord> statistics) {
        assertThat(statistics).extracting(row -> row.get("quantity")).containsAll(quantities(start));
        for (CSVRecord row : statistics) {
            int quantity = quantities(start).indexOf(row.get("quantity"));
            JsonObject summary = answer.messages("summary")
                    .get(names(start, "models").indexOf(row.get("model")))
                    .getAsJsonObject("summary");
            for (List<String> pair :
                    List.of(List.of("lower", "p16"), List.of("median", "median"), List.of("upper", "p84"))) {
                if (quantity >= 0) {
                    JsonElement sent = summary.getAsJsonArray(pair.get(0))
                            .get(quantity)
                            .getAsJsonArray()
                            .get(PERIODS.indexOf(row.get("period_s")));
                    assertThat(sent.isJsonNull()).isEqualTo(row.get(pair.get(1)).isEmpty());
                    if (!sent.isJsonNull()) {
                        assertThat(sent.getAsDouble()).isCloseTo(number(row, pair.get(1)), withinPercentage(1e-8));
                    }
                }
            }
        }
    }

    private static List<String> names(JsonObject start, String list) {
        return start.getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private static List<String> quantities(JsonObject start) {
        return start.getAsJsonArray("quantities").asList().stream()
                .map(quantity -> quantity.getAsJsonObject().get("name").getAsString())
                .toList();
    }
}
