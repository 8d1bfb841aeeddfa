package org.ductile.cli.command.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.ductile.hysteresis.StandardModel;
import org.ductile.testing.NeedsTools;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** The page in a real browser, against the command line. */
@NeedsTools
class PageInBrowserTest extends InBrowser {
    @Test
    void draggingASliderGivesTheCommandLinesNumbers() {
        open("model=clough");
        Drawing before = drawing("#spectrum-chart");

        new Actions(browser).dragAndDropBy(find("#damping-slider"), 60, 0).perform();
        settle();

        String damping = find("#damping-field").getDomProperty("value");
        assertThat(Double.parseDouble(damping)).isBetween(0.12, 0.18);
        assertThat(drawing("#spectrum-chart")).isNotEqualTo(before);
        String oscillator = "--model clough --yield-ratio 0.2 --damping " + damping;
        assertThat(text("#command")).isEqualTo("ductile spectrum --period log:0.05:5:100 " + oscillator + " --csv");
        assertShows("--period 0.5 " + oscillator);
        assertDownloadIsTheCommands("#csv", "");
    }

    @Test
    void pointingNamesARecordAndClickingShowsItsLoop() throws IOException {
        Path weak = write("weak.txt", 0.1, "dt = 0.02 s, units: g\n");
        Path strong = write("strong.txt", 0.9, "dt = 0.02 s, units: g\n");
        open("period=0.2,0.4,0.8&record=1", strong, weak);
        // The dot is on the chosen record's line, so it shows where that line is.
        find("#spectrum-chart").sendKeys(Keys.ARROW_UP);
        WebElement plot = find("#spectrum-chart .u-over");
        int height = find("#spectrum-chart .dot").getRect().getY()
                + 9
                - plot.getRect().getY();
        find("#spectrum-chart").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_RIGHT);
        settle();
        assertShows("--period 0.8 --yield-ratio 0.2", weak);

        new Actions(browser)
                .moveToElement(plot, 0, height - plot.getRect().getHeight() / 2)
                .click()
                .perform();
        settle();

        CSVRecord row = assertShows("--period 0.4 --yield-ratio 0.2", strong);
        List<String> tip = text("#tip").lines().toList();
        assertThat(tip).startsWith("strong.txt, elastoplastic", "T = 0.4 s");
        assertThat(Double.parseDouble(tip.get(2).replace("Ductility:", "")))
                .isCloseTo(number(row, "ductility"), withinPercentage(SHOWN_PERCENT));
        assertThat(text("#legend")).contains("median", "16th to 84th");
    }

    @Test
    void theTimeCursorMovesThroughLoopAndHistory() {
        open("");
        double peak = number(assertShows("--period 0.5 --yield-ratio 0.2"), "peak_disp_m");
        String displacement = text("#instant").replaceAll(".* (\\S+) m", "$1");
        assertThat(Math.abs(Double.parseDouble(displacement))).isCloseTo(peak, withinPercentage(SHOWN_PERCENT));
        var inLoop = find("#loop-chart .dot").getLocation();
        var inHistory = find("#history-chart .dot").getLocation();

        new Actions(browser)
                .dragAndDropBy(find("#history-chart .u-over"), 100, 0)
                .perform();

        assertThat(Double.parseDouble(find("#time").getDomProperty("value"))).isBetween(7.0, 10.0);
        assertThat(find("#loop-chart .dot").getLocation()).isNotEqualTo(inLoop);
        assertThat(find("#history-chart .dot").getLocation().getX()).isGreaterThan(inHistory.getX());
    }

    @Test
    void everySpringHasItsParametersAndTheAddressKeepsThem() {
        open("period=0.5,1");
        for (StandardModel model : StandardModel.all()) {
            new Select(find("#spring")).selectByValue(model.name());
            assertThat(browser.findElements(By.cssSelector("#parameters .slider")))
                    .hasSameSizeAs(model.parameters());
        }
        new Select(find("#spring")).selectByValue("imk-pinching");
        new Select(find("#second-spring")).selectByValue("takeda");
        find("#energy-capacity-field").sendKeys("50", Keys.ENTER);
        find("#reloading-factor-slider").sendKeys(Keys.END);
        new Select(find("#target")).selectByValue("nassar-krawinkler");
        settle();
        String command = text("#command");
        assertThat(command)
                .contains("imk-pinching,takeda", "--ductility 4", "--energy-capacity 50", "--reloading-factor 1")
                .contains("--target nassar-krawinkler");
        await(() -> browser.getCurrentUrl().contains("nassar"));

        browser.navigate().refresh();
        settle();

        assertThat(text("#command")).isEqualTo(command);
        assertThat(text("#legend")).contains("imk-pinching", "takeda", "Nassar");
        assertThat(browser.findElements(By.className("verdict"))).hasSize(2);
        assertDownloadIsTheCommands("#csv", "");
    }

    @Test
    void aBackboneAndTheDampingModelAreOffered() throws IOException {
        Path record = suite(0.3, 0.5).resolve("0.txt");
        open("period=0.5,1", record.getParent());
        assertThat(all("#backbone-field")).isEmpty();

        choose("#spring", "multilinear");
        choose("#damping-model-field", "tangent");
        String options = "--period 0.5 --yield-ratio 0.2 --damping-model tangent --backbone ";
        assertShows(options + value("#backbone-field") + " --model multilinear", record);

        type("#backbone-field", "2:1.2,6:0.5");
        assertThat(all("[aria-invalid=true]")).containsExactly(find("#backbone-field"));

        choose("#spring", "hysteretic");
        assertShows(options + "2:1.2,6:0.5 --model hysteretic", record);
        assertDownloadIsTheCommands("#csv", "");
        assertDownloadIsTheCommands("#statistics", " --statistics");
    }

    @Test
    void eachGroupHasItsOwnMedian() throws IOException {
        Path suite = suite(0.2, 0.3, 0.4, 0.6, 0.7);
        Path table = Files.writeString(
                folder.resolve("soils.csv"),
                "record,soil\n0.txt,<b>rock\n1.txt,clay\n2.txt,<b>rock\n3.txt,clay\n4.txt,\n");
        open("period=0.2,0.4&at=0.4&model=clough,flag", suite, "--suite", table, "--group-by", "soil");

        List<CSVRecord> rows = ductile(text("#command").replaceFirst("ductile ", "") + " --statistics").rows().stream()
                .filter(row -> row.get("quantity").equals("ductility")
                        && row.get("period_s").equals("0.4"))
                .toList();
        assertThat(rows).hasSize(6);
        for (CSVRecord row : rows) {
            String name = row.get("model") + ", " + row.get("group") + " (n = " + row.get("records") + ")";
            WebElement reading = all(".reading").stream()
                    .filter(each -> each.getText().startsWith(name))
                    .findFirst()
                    .orElseThrow();
            assertReads(
                    reading.findElement(By.cssSelector("[data-column=median]")).getText(), row, "median");
        }
        assertThat(drawing("#spectrum-chart").lines().stream()
                        .filter(line -> line.width() == 3)
                        .map(Line::colour))
                .hasSize(6)
                .doesNotHaveDuplicates();
        assertDownloadIsTheCommands("#csv", "");
        assertDownloadIsTheCommands("#statistics", " --statistics");
    }

    @Test
    void aCollapseOrAnUnconvergedResultIsNoPlainOne() {
        String collapsing = "--period 0.3 --yield-ratio 0.05 --p-delta 0.2";
        open("period=0.3,4&at=0.3&yield-ratio=0.05&p-delta=0.2");

        assertThat(assertShows(collapsing).get("status")).isEqualTo("collapsed");
        assertThat(text("#verdicts")).contains("Time of collapse");
        assertThat(text("#legend")).contains("1 collapsed");

        String chaotic = "--model total-degrading --damping 0 --yield-ratio 0.3 --hardening 0.05 --period ";
        String period = ductile("sweep --csv " + chaotic + "0.02:0.1:0.01").rows().stream()
                .filter(row -> row.get("status").equals("unconverged"))
                .findFirst()
                .orElseThrow()
                .get("period_s");
        go("model=total-degrading&damping=0&yield-ratio=0.3&hardening=0.05&at=" + period + "&period=1," + period);

        assertThat(text(".status")).isEqualTo("unconverged");
        assertThat(text("#legend")).contains("unconverged");
    }

    @Test
    void aDroppedFileIsAskedAboutAndItsNameStaysText() throws IOException {
        String name = "<img src=x onerror=alert(1)>'s.txt";
        Path file = write(name, 300, "");
        open("");

        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            var data = Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
            browser.executeCdpCommand(
                    "Input.dispatchDragEvent", Map.of("type", type, "x", 600, "y", 300, "data", data));
        }
        await(() -> find("#question").isDisplayed());

        assertThat(ductile("record", file).err()).contains(text("#question-text"));
        find("#read-dt").sendKeys("0.02");
        new Select(find("#read-units")).selectByVisibleText("cm/s2");
        find("#question-retry").click();
        await(() -> text("#command").contains("--dt"));
        settle();

        assertShows("--period 0.5 --yield-ratio 0.2 --dt 0.02 --units cm/s2", file);
        assertThat(text("#command")).startsWith("ductile spectrum '<img src=x onerror=alert(1)>'\\''s.txt' --units");
        assertThat(text("#suite")).contains(name);
        assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();
    }

    @Test
    void aBadValueAndAStoppedProgramAreSaidPlainly() {
        open("period=0.5,1");

        find("#p-delta-field").sendKeys(Keys.chord(Keys.CONTROL, "a"), "-1", Keys.ENTER);
        settle();
        assertThat(ductile("spectrum --p-delta -1").err()).contains(text("#spectrum-problem"));
        assertThat(text("#spectrum-problem")).contains("--p-delta");

        program.close();
        find("#p-delta-slider").sendKeys(Keys.END);
        settle();
        assertThat(text("#alert")).contains("Ductile has stopped");
    }

    @Test
    void aPhoneNeedsNoSidewaysScrolling() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            open("model=imk-peak-oriented,total-degrading&period=0.5,1&target=ec8:type=1,ground=B,ag=0.3");

            assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(360);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
