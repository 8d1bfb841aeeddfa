package org.ductile.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedFoldersTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @MethodSource("studies")
    void aFinishedStudyKeepsItsNumbers(Path study) throws IOException {
        copy(study, "finished");
        assertThat(resume("--plot", "none").err()).contains("done already");
        assertThat(out.resolve("results.csv")).hasSameBinaryContentAs(stored(study, "finished/results.csv"));
        assertFinished(study);
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aHalfFinishedStudyGoesOn(Path study) throws IOException {
        copy(study, "half-finished");
        String warnings = resume("--plot", "none").err();
        assertThat(warnings).contains("resuming after", "warning: Ductile 1.0.0 started this study");
        boolean hasPDelta = !Files.readString(out.resolve("run.json")).contains("\"--p-delta\": \"0\"");
        for (String text : List.of(
                warnings,
                Files.readString(out.resolve("report.html")),
                Release.ductile("merge --plot none", out).err(),
                Release.ductile("table", out).err())) {
            assertThat(text.contains("where the mass comes to rest")).isEqualTo(hasPDelta);
        }
        assertFinished(study);
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aMissingShardIsAddedAndMerged(Path study) throws IOException {
        copy(study, "sharded");
        Release.ductile("merge", out).assertRefused("shard 2/3 is missing");
        resume("--shard", "2/3");
        Release.ductile("merge --plot none", out).assertDone();
        assertFinished(study);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void aFinishedStudyIsDrawnAgain(String command, String figures) throws IOException {
        String[] words = command.split(" ", 2);
        copy(Release.COMMIT_77D8A62.file("folders/" + words[0]), "finished");
        Release.ductile("plot " + words[1], out).assertDone();
        assertThat(figures.lines().map(out::resolve))
                .isNotEmpty()
                .allSatisfy(figure -> assertThat(figure).isNotEmptyFile());
    }

    static Stream<Arguments> aFinishedStudyIsDrawnAgain() {
        return Release.COMMIT_77D8A62.transcript("plots.txt");
    }

    @ParameterizedTest
    @CsvSource({"sweep, ductility", "spectrum, yield-ratio", "ida, fragility"})
    void soIsOneOfTheFirstRelease(String study, String figure) throws IOException {
        copy(Release.COMMIT_4ECE919.file("folders/" + study), "finished");
        Release.ductile("plot --figure-format svg --plot " + figure, out).assertDone();
        assertThat(out.resolve(figure + ".svg")).isNotEmptyFile();
    }

    static Stream<Path> studies() {
        return Arrays.stream(Release.values())
                .flatMap(release ->
                        Arrays.stream(release.file("folders").toFile().listFiles()))
                .map(File::toPath)
                .sorted();
    }

    private CommandRun resume(String... more) throws IOException {
        String command = JsonParser.parseString(Files.readString(out.resolve("run.json")))
                .getAsJsonObject()
                .getAsJsonArray("arguments")
                .asList()
                .stream()
                .map(word -> word.getAsString())
                .collect(Collectors.joining(" "));
        return Release.ductile((command + " --resume " + String.join(" ", more)).strip(), "--out", out)
                .assertDone();
    }

    private void assertFinished(Path study) throws IOException {
        assertThat(out.resolve("report.html")).exists();
        assertThat(out.resolve("parts")).doesNotExist();
        assertThat(out.resolve("run.json")).content().contains("\"complete\": true");
        for (String name : List.of("results.csv", "curves.csv", "fragility.csv", "scaling.csv")) {
            Path released = stored(study, "finished/" + name);
            if (Files.exists(released)) {
                Release.assertAgrees(Files.readString(out.resolve(name)), Files.readString(released));
            }
        }
        // A later release may have statistics of more quantities.
        List<CSVRecord> statistics = Release.rows(Files.readString(out.resolve("statistics.csv")));
        for (CSVRecord released : Release.rows(Files.readString(stored(study, "finished/statistics.csv")))) {
            assertThat(statistics).anySatisfy(row -> {
                assertThat(row.toMap()).containsKeys(released.toMap().keySet().toArray(String[]::new));
                for (String column : List.of("quantity", "median", "records", "collapsed")) {
                    Release.assertAgrees(row.get(column), released, column);
                }
            });
        }
    }

    private void copy(Path study, String state) throws IOException {
        Path from = stored(study, state);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = out.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    private static Path stored(Path study, String name) {
        return study.resolve(name);
    }
}
