package org.ductile.cli.study.description;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.GivenScale;
import org.ductile.cli.options.GivenTarget;
import org.ductile.cli.options.records.GroupOption;
import org.ductile.cli.options.records.RecordOptions;
import org.ductile.cli.options.records.SuiteFileOption;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.CsvText;
import org.ductile.cli.table.results.CsvRow;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.records.RecordPair;
import org.ductile.records.suite.Attribute;
import org.ductile.records.suite.RecordSuite;
import org.ductile.records.suite.SuiteException;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.records.suite.SuiteTable;

/**
 * The attributes of a stored study's records: from a table that is given now, or else from the study's own. A study that
 * used none kept none, and then they come from its records.
 */
public final class StoredAttributes {
    private final Path folder;
    private final RunManifest run;
    private final StudyDescription study;
    private final Optional<SuiteTable> given;
    private boolean givenIsUsed;
    private RecordSuite readAgain;

    public StoredAttributes(Path folder, RunManifest run, StudyDescription study, Optional<SuiteTable> given) {
        this.folder = folder;
        this.run = run;
        this.study = study;
        this.given = given;
    }

    /** Of the records or pairs, as the rows have them. */
    private List<String> names() {
        List<String> names = run.recordNames();
        return study.components().isEmpty()
                ? names
                : IntStream.range(0, study.records())
                        .mapToObj(pair -> RecordPair.name(names.get(2 * pair), names.get(2 * pair + 1)))
                        .toList();
    }

    /**
     * The study with its groups, and with any of these names that are attributes as columns.
     *
     * @param regrouped the groups to have in place of those that it was run with, if it is given
     */
    public StudyDescription describe(GroupOption regrouped, List<String> named) {
        GroupOption by = regrouped.given()
                ? regrouped
                : StoredOptions.read(folder, () -> StoredOptions.fill(new GroupOption(), run.options()));
        List<Attribute> columns = new ArrayList<>();
        boolean kept = Files.exists(folder.resolve(OutputFolder.ATTRIBUTES));
        for (String name : Stream.concat(study.columns().stream(), named.stream())
                .distinct()
                .toList()) {
            if (Columns.named(name).isEmpty() && (kept || !study.columns().contains(name))) {
                columns.add(get(name));
            }
        }
        SuiteParts parts = new SuiteParts(
                names(),
                by.grouping().map(each -> each.groups(get(each.attribute()))).orElse(List.of()),
                columns);
        if (given.isPresent() && !givenIsUsed) {
            throw new BadInputException("--suite: nothing names an attribute of " + given.get() + ", which has "
                    + (given.get().attributes().isEmpty()
                            ? "none"
                            : String.join(", ", given.get().attributes()))
                    + ". Name one, as in --group-by, or leave it out.");
        }
        Stream<String> stored = study.columns().stream()
                .filter(name ->
                        !name.equals(Columns.GROUP.name()) || by.grouping().isPresent());
        return study.with(
                Stream.concat(stored, parts.columns().stream()).distinct().toList(), study.periodUnit(), parts);
    }

    private Attribute get(String name) {
        Path kept = folder.resolve(OutputFolder.ATTRIBUTES);
        if (given.filter(table -> table.attributes().contains(Attribute.nameOf(name)))
                        .isPresent()
                && !RecordSuite.measuredAttributes().contains(Attribute.nameOf(name))) {
            givenIsUsed = true;
            return given.get().attribute(name, names());
        } else if (Files.exists(kept)) {
            Attribute guarded = SuiteTable.read(kept)
                    .attribute(name, names().stream().map(CsvText::guarded).toList());
            return new Attribute(
                    guarded.name(),
                    guarded.values().stream().map(CsvText::original).toList());
        }
        if (readAgain == null) {
            readAgain = read();
        }
        return readAgain.attribute(name);
    }

    private RecordSuite read() {
        String refusal = folder + " has no " + OutputFolder.ATTRIBUTES + ", and its records are not where or as it"
                + " found them. Give --suite with a table of their attributes, or work from where the study was run.";
        Map<String, String> options = new HashMap<>(run.options());
        options.keySet().removeAll(List.of(GivenTarget.OPTION, SuiteFileOption.NAME, "--component"));
        study.targets().rule().ifPresent(any -> options.remove(GivenScale.OPTION));
        RecordOptions records = StoredOptions.fill(new RecordOptions(), options);
        records.usedInResults(false);
        records.keepTo(run.recordNames());
        List<String> places = run.records().stream()
                .map(RunManifest.Input::source)
                .map(source -> Files.exists(Path.of(source)) ? source : source.split("!", -1)[0])
                .distinct()
                .toList();
        RecordSuite suite;
        try {
            suite = records.suite(
                            places, true, new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream()))
                    .suite();
        } catch (SuiteException e) {
            throw new BadInputException(refusal, e);
        }
        if (!suite.records().stream()
                .map(SuiteRecord::sha256)
                .toList()
                .equals(run.records().stream().map(RunManifest.Input::sha256).toList())) {
            throw new BadInputException(refusal);
        }
        if (study.targets().rule().isPresent()) {
            List<Double> factors = new ArrayList<>();
            CsvRow.readEach(folder.resolve(OutputFolder.SCALING), row -> factors.add(row.number(Columns.SCALE_FACTOR)));
            suite = suite.scaled(
                    factors.stream().mapToDouble(Double::doubleValue).toArray());
        }
        return study.components().isEmpty() ? suite.unpaired() : suite;
    }
}
