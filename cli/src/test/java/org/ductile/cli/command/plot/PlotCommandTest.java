package org.ductile.cli.command.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.report.SvgTexts.texts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ductile.cli.io.RunFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlotCommandTest {
    private static final Path RELEASED = Path.of("src/test/resources/org/ductile/cli/released/folders");

    @TempDir
    private Path folder;

    private void copy(String study) throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED.resolve(study))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(RELEASED.resolve(study).relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** Of every file but run.json, which lists the others. */
    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.endsWith("run.json") && !file.getFileName().toString().startsWith(".")) {
                    contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return contents;
    }

    @ParameterizedTest
    @CsvSource({"sweep, displacement", "spectrum, reduction", "ida, ida-curves"})
    void aFolderOfTheReleaseGainsAFigureAndChangesInNothingElse(String study, String figure) throws IOException {
        copy(study + "/finished");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Map<Path, String> before = contents();
        ductile("plot --figure-format pdf --greyscale --plot " + figure, folder).assertDone();

        assertThat(contents()).containsAllEntriesOf(before).hasSize(before.size() + 1);
        assertThat(RunFile.read(folder).files()).contains(figure + ".pdf", "results.csv");
        assertThat(RunFile.read(folder).complete()).isTrue();
    }

    @Test
    void drawingEverythingAgainKeepsAFigureThatWasAskedForAndTheStudysUnit() throws IOException {
        String study = "sweep --period 1,2 --yield-ratio 0.2 --length-unit mm --figure-format svg";
        ductile(study + " --plot yield-displacement --out", folder).assertDone();
        ductile("plot --figure-format svg", folder).assertDone();

        assertThat(folder.resolve("report.html")).content().contains("id=\"ductility\"", "id=\"yield-displacement\"");
        assertThat(folder.resolve("displacement.svg")).content().contains("(mm)");
    }

    @Test
    void whatCannotBeDoneIsRefusedAndNothingIsWritten() throws IOException {
        ductile("spectrum --period 1,2 --plot none --out", folder).assertDone();
        Files.writeString(folder.resolve("velocity.png"), "mine");
        Map<Path, String> before = contents();

        ductile("plot", folder).assertRefused("velocity.png is not Ductile's");
        ductile("plot --plot displacement,ductility", folder).assertRefused("no figure named 'ductility'");
        ductile("plot", folder.resolve("absent")).assertRefused("absent");
        ductile("plot --plot displacement --force --out", folder, folder).assertRefused("is being drawn");
        ductile("plot", folder, folder).assertRefused("--out is missing");
        ductile("plot --across period", folder).assertRefused("panels of a run");
        ductile("plot --plot displacement --csv", folder).assertRefused("--csv");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void anUnfinishedStudyIsRefused() throws IOException {
        copy("sweep/half-finished");

        ductile("plot", folder).assertRefused("unfinished", "--resume");
    }

    @Test
    void anotherCommandsFolderIsRefused() {
        ductile("record elcentro --plot none --out", folder).assertDone();

        ductile("plot", folder).assertRefused("folder of 'record'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --until 3 --period 0.3,1 --reduction 2,4 --p-delta 0.05 --across period --length-unit=mm",
                "cyclic --model takeda,imk-pinching --hardening 0.05 --amplitudes 2,4 --cycles 2"
            })
    void loopsAreDrawnAgainAsTheyWereFirstDrawn(String command) throws IOException {
        ductile(command + " --plot loops --figure-format svg --out", folder).assertDone();
        String first = Files.readString(folder.resolve("loops.svg"));
        Files.delete(folder.resolve("loops.svg"));

        ductile("plot --plot loops --figure-format svg", folder).assertDone();

        assertThat(folder.resolve("loops.svg")).hasContent(first);
        ductile("plot --statistic mean", folder).assertRefused("for a study");
    }

    @ParameterizedTest
    @CsvSource({"run, Displacement (mm)", "cyclic, (b) flag"})
    void theLoopsOfAReleaseAreDrawn(String command, String text) throws IOException {
        copy("../77d8a62/loops/" + command);

        ductile("plot --plot loops --figure-format svg", folder).assertDone();

        assertThat(texts(folder.resolve("loops.svg"))).contains(text);
    }

    @Test
    void aRunWhoseRowsWereSortedOrLostIsRefused() throws IOException {
        ductile("run --until 1 --period 0.3,1 --plot none --out", folder).assertDone();
        List<String> rows = Files.readAllLines(folder.resolve("results.csv"));
        List<String> instants = Files.readAllLines(folder.resolve("history.csv"));

        Files.write(folder.resolve("history.csv"), instants.subList(0, 5));
        ductile("plot", folder).assertRefused("1 of the run's 2 histories");
        Files.write(folder.resolve("results.csv"), List.of(rows.get(0), rows.get(2), rows.get(1)));
        ductile("plot", folder).assertRefused("results.csv is damaged");
    }

    @Test
    void studiesShareTheirPanelsOrStandSideBySideUnderTheNamesOfTheirFolders() {
        Path both = folder.resolve("both");
        String study = "sweep --until 3 --period 0.5,1 --reduction 2,4 --plot none --model ";
        ductile(study + "clough --out", folder.resolve("soft")).assertDone();
        ductile(study + "flag --out", folder.resolve("hard")).assertDone();

        ductile(
                        "plot --plot ductility,ductility-map --figure-format svg --out",
                        both,
                        folder.resolve("soft"),
                        folder.resolve("hard"))
                .assertDone();

        assertThat(texts(both.resolve("ductility.svg")))
                .contains("soft, R = 2", "soft, R = 4", "hard, R = 2", "hard, R = 4")
                .containsOnlyOnce("Period (s)");
        assertThat(texts(both.resolve("ductility-map.svg"))).containsSubsequence("(a) soft", "(b) hard");
        assertThat(folder.resolve("soft").resolve("ductility.svg")).doesNotExist();
    }
}
