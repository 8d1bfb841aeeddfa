package org.ductile.cli.command.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.ductile.testing.NeedsTools;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** No number, line or mark on the page stands for something else. */
@NeedsTools
class WhatThePageShowsTest extends InBrowser {
    private static final String EC8 = "ec8:type=1,ground=B,ag=0.3";
    private static final String TWO_SPRINGS = "model=elastoplastic,imk-peak-oriented";

    @Test
    void theCursorReadsARowOfTheHistoryForEachSpringUntilItCollapses() throws IOException {
        Path out = folder.resolve("out");
        String options = "--period 2 --yield-ratio 0.03 --model elastoplastic,imk-peak-oriented --ultimate-ductility 3";
        List<CSVRecord> results =
                ductile("run --csv --plot none " + options + " --out", out).rows();
        List<CSVRecord> history = ReferenceData.parse(Files.readString(out.resolve("history.csv")));
        double collapse = number(results.get(1), "collapse_time_s");
        assertThat(collapse).isBetween(1.5, 11.0);
        open("at=2&period=2&yield-ratio=0.03&ultimate-ductility=3&" + TWO_SPRINGS);

        for (double time : new double[] {0.37, 1.21, 5.94, 11.5}) {
            browser.executeScript(
                    "Object.assign(arguments[0], { value: arguments[1] }).oninput()", find("#time"), time);

            List<String> readings = texts("#instant > span");
            assertReadsARow(readings.get(0), "elastoplastic", time, history);
            if (time < collapse) {
                assertReadsARow(readings.get(1), "imk-peak-oriented", time, history);
            } else {
                assertThat(readings.get(1)).isEqualTo("imk-peak-oriented: collapsed at %.4f s", collapse);
            }
            assertThat(all("#history-chart .dot")).hasSize(time < collapse ? 2 : 1);
        }
        assertThat(find("#history-chart .dot").getCssValue("background-color")).isEqualTo("rgba(0, 0, 0, 0)");
    }

    private static void assertReadsARow(String reading, String model, double time, List<CSVRecord> history) {
        CSVRecord nearest = history.stream()
                .filter(row -> row.get("model").equals(model))
                .min(Comparator.comparingDouble(row -> Math.abs(number(row, "time_s") - time)))
                .orElseThrow();
        String[] words = reading.split(" ");
        assertThat(words[0]).isEqualTo(model + ":");
        assertThat(Double.parseDouble(words[1])).isCloseTo(number(nearest, "time_s"), within(5.1e-5));
        assertReads(words[3], nearest, "disp_m");
    }

    @Test
    void whileTheProgramStallsNothingOldStandsAsNew() {
        open("period=0.5,1");
        new Actions(browser).moveToElement(find("#spectrum-chart .dot")).perform();
        String before = text("#tip");
        assertThat(before).contains("T = 0.5 s");

        // The browser holds every request until it is told otherwise.
        browser.executeCdpCommand("Fetch.enable", Map.of());
        try {
            find("#damping-field").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.051", Keys.ENTER);
            await(() -> all(".stale").size() == 2);

            assertThat(texts(".waiting")).containsExactly("Computing…", "Computing…");
            assertThat(texts("#verdicts, #instant, #readout, #tip")).containsOnly("");
            assertThat(all(".chart")).allMatch(chart -> Double.parseDouble(chart.getCssValue("opacity")) < 0.5);
            assertThat(find("#take-away").getDomProperty("inert")).isEqualTo("true");
        } finally {
            browser.executeCdpCommand("Fetch.disable", Map.of());
        }
        settle();

        CSVRecord row = assertShows("--period 0.5 --yield-ratio 0.2 --damping 0.051");
        assertThat(texts(".waiting")).containsOnly("");
        assertReads(text("#readout [data-column=record]"), row, "ductility");
        assertThat(text("#tip"))
                .as("the tip follows the new curve")
                .isNotEqualTo(before)
                .contains(text("#readout b"));
    }

    @Test
    void aRefusalMarksItsFieldAndLeavesNoOldCommandOrNumbers() {
        open("period=0.5,1&strength=reduction&target=n2:tc=0.6");
        Map<String, String> wrong =
                Map.of("#hardening-field", "0,1", "#reduction-field", "2,5", "#target-tc-field", "0,6", "#period", "x");

        wrong.forEach((field, typed) -> {
            String before = value(field);
            type(field, typed);

            assertThat(all("#controls [aria-invalid=true]")).containsExactly(find(field));
            assertThat(value(field)).isEqualTo(typed);
            assertThat(texts("#command, #readout")).containsOnly("");
            type(field, before);
            assertThat(all("[aria-invalid=true]")).isEmpty();
        });
        type("#hardening-field", "0,1");
        assertThat(text("#oscillator-problem")).contains("--hardening", "point");
        assertThat(text("#verdicts")).isEmpty();
    }

    @Test
    void eachSpringHasItsOwnCollapses() throws IOException {
        Path suite = suite(0.1, 0.7, 1, 2);
        String options = " --period 0.3,0.4,0.5 --yield-ratio 0.3 --p-delta 0.02 --ultimate-ductility 4";
        List<CSVRecord> rows = ductile("spectrum --csv --model elastoplastic,imk-peak-oriented" + options, suite)
                .rows();
        open("period=0.3,0.4,0.5&at=0.4&yield-ratio=0.3&p-delta=0.02&ultimate-ductility=4&" + TWO_SPRINGS, suite);
        new Actions(browser).moveToElement(find("#spectrum-chart .dot")).perform();

        List<Long> counts = List.of("elastoplastic", "imk-peak-oriented").stream()
                .map(model -> {
                    List<CSVRecord> collapsed = rows.stream()
                            .filter(row -> row.get("model").equals(model)
                                    && row.get("status").equals("collapsed"))
                            .toList();
                    long here = collapsed.stream()
                            .filter(row -> row.get("period_s").equals("0.4"))
                            .count();
                    assertThat(text("#legend")).contains(collapsed.size() + " collapsed, " + model);
                    assertThat(text("#tip")).contains(model + ": " + here + " of 4 collapsed");
                    return here;
                })
                .toList();

        assertThat(counts).doesNotHaveDuplicates();
        assertThat(texts("#legend .sign")).containsExactly("×", "+");
        List<Line> lines = drawing("#spectrum-chart").lines().stream()
                .filter(line -> line.width() == 1.5)
                .toList();
        List<Line> marks =
                lines.stream().filter(line -> line.points().get(0).y() < 0).toList();
        assertThat(marks.stream().map(Line::colour).distinct()).hasSize(2);
        assertThat(lines.subList(0, 2))
                .as("the chosen record")
                .map(Line::colour)
                .doesNotHaveDuplicates();
        assertThat(text("#notes")).contains("ranks above every response");
    }

    @Test
    void aCodeSpectrumIsSetAgainstElasticSpectraAlone() {
        CSVRecord row =
                ductile("spectrum --csv --period 0.5 --target " + EC8).rows().get(0);
        open("period=0.5,1");
        assertThat(text("#quantity")).doesNotContain("Pseudo-acceleration");

        choose("#target", "ec8");

        assertThat(value("[name=strength]:checked")).isEqualTo("none");
        assertReads(text("#readout [data-column=record]"), row, "psa_g");
        assertReads(text("#readout [data-column=target]"), row, "target_psa_g");
        assertThat(text("#target-keys")).contains("the design ground acceleration");
        type("#target-ag-field", "3");
        assertThat(text("#notes")).isNotEmpty();
        assertThat(ductile("spectrum --period 1 --target ec8:type=1,ground=B,ag=3")
                        .err())
                .contains(text("#notes"));

        program.close();
        open("period=0.5,1", "--target", EC8);

        assertThat(chosen("#target")).contains("Eurocode 8");
        assertReads(text("#readout [data-column=record]"), row, "psa_g");
        choose("#quantity", "peak_disp_m");
        choose("#quantity", "psa_g");
        chooseStrength("reduction");
        assertThat(chosen("#quantity")).contains("at yield");
        assertThat(all("#readout [data-column=target]")).isEmpty();
        assertThat(text("#legend")).contains("choose “Elastic”");
    }

    @Test
    void periodsAreDrawnInOrderAndInsideTheFrame() {
        open("strength=none&period=2,0,0.2,1,0.5&at=0.2");

        double width = find("#spectrum-chart .u-over").getRect().getWidth();
        assertThat(drawing("#spectrum-chart").lines().get(0).points().stream()
                        .map(Point::x)
                        .toList())
                .hasSize(4)
                .isSorted()
                .allMatch(x -> x >= -1 && x <= width + 1);
        assertThat(text("#legend")).contains("Period 0 is off");
        assertReads(
                text("#readout b"),
                ductile("spectrum --csv --period 0.2").rows().get(0),
                "psa_g");

        find("#spectrum-chart").sendKeys(Keys.ARROW_LEFT);
        settle();
        assertReads(
                text("#readout b"), ductile("spectrum --csv --period 0").rows().get(0), "psa_g");
        assertThat(text(".status")).isEqualTo("ok");
        assertThat(find("#motion").isDisplayed()).isFalse();
    }

    @Test
    void theCommandLinesWarningsAndExplanationsAreOnView() {
        open("period=0.3&at=0.3&model=imk-peak-oriented&yield-ratio=0.05&p-delta=0.2&deterioration-exponent=2");
        String said = ductile("run --period 0.3 --model imk-peak-oriented --yield-ratio 0.05 --p-delta 0.2"
                        + " --deterioration-exponent 2")
                .err();

        assertThat(said).contains(text("#notes").lines().findFirst().orElseThrow());
        assertThat(text("#notes")).contains("has no effect", "no peak response");
        assertThat(said).contains(text(".verdict .warning").replace("collapsed: ", ""));
        WebElement read = find("#messages");
        assertThat(said).contains(read.getText());
        assertThat(read.getText()).startsWith("Read elcentro");
        assertThat(read.getLocation().getY())
                .isLessThan(find("main").getLocation().getY());
    }

    @Test
    void theMedianAndItsBandCanBeReadByKeyboardPointedAtAndDownloaded() throws IOException {
        Path suite = suite(0.2, 0.3, 0.31, 0.32, 0.33, 0.6);
        CSVRecord row = ductile("spectrum --csv --statistics --period 0.4 --yield-ratio 0.2", suite).rows().stream()
                .filter(each -> each.get("quantity").equals("ductility"))
                .findFirst()
                .orElseThrow();
        open("period=0.2,0.4,0.8&at=0.2", suite);

        find("#spectrum-chart").sendKeys(Keys.ARROW_RIGHT);

        assertThat(text("#readout")).startsWith("Ductility at T = 0.4 s\n");
        assertReads(text("#readout [data-column=median]"), row, "median");
        assertReads(text("#readout [data-column=band]").split(" to ")[0], row, "p16");
        assertReads(text("#readout [data-column=band]").split(" to ")[1], row, "p84");
        Line median = drawing("#spectrum-chart").lines().stream()
                .filter(line -> line.width() == 3)
                .findFirst()
                .orElseThrow();
        WebElement plot = find("#spectrum-chart .u-over");
        int height = (int) median.points().get(1).y() - plot.getRect().getHeight() / 2;
        new Actions(browser).moveToElement(plot, 0, height - 4).perform();
        assertThat(text("#tip")).startsWith("median of 6 records").contains("16th to 84th");
        assertDownloadIsTheCommands("#statistics", " --statistics");
    }

    @Test
    void theGroundAlwaysHasAScale() throws IOException {
        open("period=1", suite(0.004, 0.09, 0.33, 1.7));

        for (int record = 0; record < 4; record++) {
            choose("#record", "" + record);

            assertThat(drawing("#ground-chart").words()).anyMatch(word -> word.matches("-[\\d.]+"));
        }
    }
}
