package org.ductile.cli.command.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.testing.NeedsTools;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** The page's controls do what was meant, and lose nothing. */
@NeedsTools
class WorkingThePageTest extends InBrowser {
    private static final String STATED = "dt = 0.02 s, units: g\n";

    /** At so short a period, any one search would outlast the test's patience. */
    @Test
    void aSearchStopsWhenItIsNoLongerWanted() {
        open("period=3&at=3&strength=ductility&model=total-degrading&damping=0.01");

        find("#at").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.00001", Keys.ENTER);
        for (int press = 0; press < 14; press++) {
            await(WorkingThePageTest::isSearching);
            find("#ductility-slider").sendKeys(Keys.ARROW_RIGHT);
        }
        type("#at", "3");

        assertThat(text("#verdicts")).contains("Yield ratio");
        await(() -> !isSearching());

        find("#at").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.00001", Keys.ENTER);
        await(WorkingThePageTest::isSearching);
        browser.get("about:blank");
        await(() -> !isSearching());
    }

    private static boolean isSearching() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().startsWith("org.ductile.solver.strength."));
    }

    @Test
    void theCommandStartsAsDuctileWasStarted() throws IOException {
        program = new Exploring(Map.of("DUCTILE_LAUNCHER", "./ductile"), "--no-open");
        go("period=1");
        assertThat(text("#command")).startsWith("./ductile spectrum --period 1").endsWith(" --csv");

        drop(write("a.txt", 0.3, STATED));

        assertThat(text("#command"))
                .as("to be run in the file's folder")
                .matches("('?)"
                        + Pattern.quote(Path.of("ductile").toAbsolutePath().toString()) + "\\1 spectrum a\\.txt .*");
    }

    @Test
    void anOldAddressWaitsForItsOwnRecords() throws IOException {
        Path first = write("first.txt", 0.3, STATED);
        open("period=1");
        drop(first);
        await(() -> browser.getCurrentUrl().contains("suite="));
        String state = browser.getCurrentUrl().split("#")[1];
        program.close();
        open("period=1");
        drop(write("other.txt", 0.5, STATED));

        go(state);

        assertThat(text("#spectrum-problem")).contains("no longer open");
        assertThat(chosen("#suite")).isEqualTo("No longer open");

        drop(first);

        assertShows("--period 0.5 --yield-ratio 0.2", first);
        assertThat(texts("#suite option")).containsExactly("elcentro", "other.txt", "first.txt");
    }

    @Test
    void theMenuHasEachOpenSuiteOnceUnderItsOwnName() throws IOException {
        open("period=1");
        for (int i = 1; i <= 9; i++) {
            drop(write(Math.min(i, 8) + ".txt", 0.1 * i, STATED));
        }
        drop(write("2.txt", 0.1 * 2, STATED));

        assertThat(texts("#suite option"))
                .containsExactly(
                        "elcentro", "3.txt", "4.txt", "5.txt", "6.txt", "7.txt", "8.txt", "8.txt (2)", "2.txt");
    }

    @Test
    void aUnitCanBeCorrected() throws IOException {
        Path file = write("bare.txt", 0.9, "dt = 0.02 s\n");
        open("period=1");
        find("#files").sendKeys(file.toString());
        answerUnit("g");
        assertShows("--period 0.5 --yield-ratio 0.2 --units g", file);

        find("#read-again").click();
        assertThat(value("#read-units")).isEqualTo("g");
        answerUnit("m/s2");

        assertShows("--period 0.5 --yield-ratio 0.2 --units m/s2", file);
        assertThat(texts("#suite option")).containsExactly("elcentro", "bare.txt");
    }

    private static void answerUnit(String unit) {
        await(() -> find("#question").isDisplayed());
        new Select(find("#read-units")).selectByVisibleText(unit);
        find("#question-retry").click();
        await(() -> text("#command").contains("--units " + unit));
        settle();
    }

    @Test
    void aStrayFileInAnArchiveIsNamedAndLeftOut() throws IOException {
        Path zip = folder.resolve("records.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path file : List.of(write("a.txt", 0.3, STATED), write("b.txt", 0.5, STATED), write("c.txt", 1, ""))) {
                out.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, out);
            }
        }
        open("period=1");

        drop(zip);

        assertThat(texts("#record option")).containsExactly("a.txt", "b.txt");
        assertThat(text("#messages .warning")).contains("skipped", "c.txt");
        assertThat(text("#command")).contains("records.zip --skip-bad");

        program.close();
        open("period=1", zip, "--skip-bad");
        assertDownloadIsTheCommands("#csv", "");
    }

    private static void drop(Path file) {
        browser.executeScript("document.getElementById('messages').replaceChildren()");
        find("#files").sendKeys(file.toString());
        await(() -> !text("#messages").isEmpty());
        settle();
    }

    @Test
    void playingLeavesWhatIsBeingTyped() {
        open("period=1&time=11.5");
        find("#damping-field").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.1");

        // A click would take the focus, and so enter the value.
        browser.executeScript("arguments[0].click()", find("#play"));
        await(() -> text("#play").equals("Play"));

        assertThat(value("#time")).isEqualTo("12.11");
        assertThat(value("#damping-field")).isEqualTo("0.1");
    }

    @Test
    void theCursorReturnsToThePeakOfEachNewOscillator() {
        open("period=1&time=9");
        choose("#quantity", "peak_disp_m");
        assertThat(value("#time")).isEqualTo("9");

        type("#damping-field", "0.1");

        CSVRecord row = ductile("run --csv --period 0.5 --yield-ratio 0.2 --damping 0.1")
                .rows()
                .get(0);
        assertReads(text("#instant").split(" ")[3].replace("-", ""), row, "peak_disp_m");
        chooseStrength("reduction");
        assertThat(value("#quantity")).isEqualTo("peak_disp_m");
    }

    @Test
    void aSliderAgreesWithItsFieldOrPointsAtNothing() {
        open("period=1&model=imk-bilinear&damping=10%25&p-delta=0.5");
        assertThat(value("#damping-slider")).isEqualTo("100");
        assertThat(all(".off")).containsExactly(find("#p-delta-slider"));

        find("#ultimate-ductility-slider").sendKeys(Keys.ARROW_LEFT);
        settle();
        assertThat(text("#command")).contains("--ultimate-ductility 30");

        find("#ultimate-ductility-slider").sendKeys(Keys.ARROW_RIGHT);
        settle();
        assertThat(text("#command")).doesNotContain("--ultimate-ductility");
        assertThat(value("#ultimate-ductility-field")).isEmpty();
    }

    @Test
    void whatAnAddressCannotMeanIsSaidAndLeftOut() throws IOException {
        List<String> wrong =
                List.of("record=9", "time=soon", "strength=weak", "model=rubber", "target=x", "log-value=1");
        open("period=0.5,1&" + String.join("&", wrong), suite(0.2, 0.3));

        assertThat(text("#ignored")).contains(wrong);
        assertShows("--period 0.5 --yield-ratio 0.2", folder.resolve("suite/0.txt"));
        assertThat(text("body")).doesNotContain("undefined", "NaN");

        go("period=0.5,1&at=soon&quantity=height");
        assertThat(all("[aria-invalid=true]")).containsExactly(find("#at"));
        assertThat(text("body")).doesNotContain("undefined", "NaN");
    }
}
