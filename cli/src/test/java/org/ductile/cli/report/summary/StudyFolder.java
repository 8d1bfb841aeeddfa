package org.ductile.cli.report.summary;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.GivenStrengths.Kind;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StoredOptions;
import org.ductile.cli.table.ForceUnit;
import org.ductile.cli.table.LengthUnit;
import org.ductile.cli.table.Units;
import picocli.CommandLine;

/** A study's folder whose numbers a test makes up. */
record StudyFolder(Path path) {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setHeader().get();

    /** The grid is of the values that the rows have. Of the ways to give a strength, the last that they have counts. */
    private static RunManifest run(String command, List<CSVRecord> rows) {
        Function<String, List<String>> values = column -> rows.stream()
                .filter(row -> row.isMapped(column))
                .map(row -> row.get(column))
                .distinct()
                .toList();
        Map<String, String> options = new TreeMap<>();
        BiConsumer<String, String> give =
                (option, column) -> options.put(option, String.join(",", values.apply(column)));
        give.accept("--model", "model");
        give.accept("--period", "period_s");
        give.accept("--component", "component");
        Stream.of(Kind.DUCTILITY, Kind.REDUCTION, Kind.YIELD_RATIO)
                .filter(kind -> rows.get(0).isMapped(kind.column().name()))
                .findFirst()
                .ifPresent(kind -> give.accept(kind.option(), kind.column().name()));
        int halves = rows.get(0).isMapped("component") ? 2 : 1;
        options.putAll(halves == 2 ? Map.of("--pairs", "true") : Map.of());
        List<RunManifest.Input> records =
                Collections.nCopies(halves * values.apply("record").size(), new RunManifest.Input("", "", ""));
        return new RunManifest("1", command, List.of(command, "<in>"), options, records);
    }

    private void withStudy(String command, CharSequence results, BiConsumer<GatheredStudy, OutputFolder> action)
            throws IOException {
        CSVParser parser = CSVParser.parse(results.toString(), FORMAT);
        RunManifest run = run(command, parser.getRecords());
        try (OutputFolder folder = OutputFolder.create(path, run, true);
                GatheredStudy study =
                        new GatheredStudy(StoredOptions.describe(path, run, parser.getHeaderNames()), path)) {
            folder.writeText(OutputFolder.RESULTS, results);
            action.accept(study.read(path), folder);
        }
    }

    /** Writes everything, and gives the report. */
    String summarise(String command, CharSequence results, String... options) throws IOException {
        withStudy(
                command,
                results,
                (study, folder) -> new StudySummary(
                                study,
                                folder,
                                new CommandLine(new StudyFigureOptions())
                                        .setCaseInsensitiveEnumValuesAllowed(true)
                                        .parseArgs(options)
                                        .commandSpec()
                                        .commandLine()
                                        .getCommand(),
                                new Units(LengthUnit.MM, ForceUnit.KN),
                                AxisScale.AUTO,
                                List.of())
                        .write(
                                Optional.empty(),
                                List.of(),
                                new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream())));
        return read(OutputFolder.REPORT);
    }

    /** Writes statistics.csv alone, and gives its rows for one quantity. */
    List<CSVRecord> statistics(CharSequence results, String quantity) throws IOException {
        withStudy(
                "sweep",
                results,
                (study, folder) -> StatisticsFile.table(study.results().grid(), Units.SI)
                        .save(StatisticsFile.rows(study.results()), folder, StatisticsFile.NAME));
        return statistics(quantity);
    }

    List<CSVRecord> statistics(String quantity) throws IOException {
        try (CSVParser rows = CSVParser.parse(path.resolve(StatisticsFile.NAME), StandardCharsets.UTF_8, FORMAT)) {
            return rows.stream()
                    .filter(row -> row.get("quantity").equals(quantity))
                    .toList();
        }
    }

    String read(String name) throws IOException {
        return Files.readString(path.resolve(name));
    }
}
