package org.ductile.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.records.SuiteFileOption;
import org.ductile.cli.report.ColumnPair;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.records.suite.Attribute;
import org.ductile.records.suite.RecordSuite;
import org.ductile.records.suite.SuiteTable;

/** What the attributes that a study names add to it: its groups, columns of its tables, and attributes.csv. */
final class SuiteColumns {
    private final RecordSuite suite;
    private final Optional<SuiteTable> table;
    private final Optional<Attribute> grouped;
    private final Optional<Attribute> periodUnit;
    private final SuiteParts parts;
    private final double[] ratios;

    /** Those of the {@code names} that are attributes become columns. */
    SuiteColumns(RecordSuite records, StudyDescription study, StudyOptions options, List<String> names) {
        suite = study.components().isEmpty() ? records.unpaired() : records;
        table = options.records().table();
        grouped = options.grouping().map(by -> suite.attribute(by.attribute()));
        periodUnit = options.periodUnit().map(suite::attribute);
        List<String> known = attributes().toList();
        for (String name : options.named()) {
            if (Columns.named(name).isEmpty() && !known.contains(Attribute.nameOf(name))) {
                throw new BadInputException(
                        "'" + name + "' is neither a column nor an attribute of the records. Choose from "
                                + String.join(", ", study.columns()) + "; or from " + String.join(", ", known) + ".");
            }
            boolean written =
                    study.readable().contains(name) || (name.equals(Columns.GROUP.name()) && grouped.isPresent());
            if (Columns.named(name).isPresent() && suite.statedAttributes().contains(name) && !written) {
                throw new BadInputException(
                        "'" + name
                                + "' is the name of a result, so the suite file's column of that name cannot be one. Rename it, or give it to --group-by.");
            }
        }
        Stream<Attribute> named = names.stream()
                .filter(name -> Columns.named(name).isEmpty() && known.contains(Attribute.nameOf(name)))
                .map(suite::attribute);
        parts = new SuiteParts(
                suite.names(),
                options.grouping().map(by -> by.groups(grouped.orElseThrow())).orElse(List.of()),
                Stream.of(grouped.stream(), periodUnit.stream(), named)
                        .flatMap(some -> some)
                        .toList());
        parts.requireNumbers(ColumnPair.columns(options.figures().pairs()));
        ratios = Arrays.stream(study.oscillators().periods().values()).sorted().toArray();
    }

    private Stream<String> attributes() {
        return Stream.concat(suite.statedAttributes().stream(), RecordSuite.measuredAttributes().stream());
    }

    StudyDescription describe(StudyDescription plain, Job<?> job) {
        return plain.with(job.columns(), periodUnit.map(Attribute::name), parts);
    }

    <R> Job<R> addTo(Job<R> job) {
        List<Output<R, ?>> outputs = new ArrayList<>();
        job.outputs().forEach(output -> outputs.add(addTo(output)));
        return new Job<>(job.study(), job.records(), job.groupSize(), outputs);
    }

    /** What run.json has in place of the file's name, so that a change is noticed on resuming and a move is not. */
    Map<String, String> resolved() {
        // A folder's name is where a record lies, unless it makes the groups.
        Stream<Attribute> stated = suite.statedAttributes().stream()
                .filter(name -> !name.equals("folder"))
                .map(suite::attribute);
        List<String> bearing = Stream.concat(
                        table.stream().map(SuiteTable::sha256),
                        Stream.concat(Stream.concat(grouped.stream(), periodUnit.stream()), stated)
                                .map(attribute -> attribute.values().toString()))
                .toList();
        Map<String, String> options = new HashMap<>();
        periodUnit.ifPresent(unit -> options.put("--period-unit", unit.name()));
        if (!files().isEmpty()) {
            options.put(
                    SuiteFileOption.NAME,
                    "digest " + UUID.nameUUIDFromBytes(bearing.toString().getBytes(UTF_8)));
        }
        return options;
    }

    /** Every attribute is kept if any is used, so that the study can be grouped again without its records. */
    Map<String, AtomicFile.Content> files() {
        if (parts.columns().isEmpty() && periodUnit.isEmpty() && table.isEmpty()) {
            return Map.of();
        }
        return Map.of(OutputFolder.ATTRIBUTES, out -> {
            List<Column<Integer>> columns = new ArrayList<>(List.of(Columns.RECORD.text(suite.names()::get)));
            attributes().forEach(name -> columns.add(Column.of(suite.attribute(name), place -> place)));
            new Table<>(columns)
                    .csv(IntStream.range(0, suite.names().size()).boxed().toList())
                    .writeTo(out);
        });
    }

    private <R, T> Output<R, T> addTo(Output<R, T> output) {
        Column<T> record =
                output.table().only(List.of(Columns.RECORD.name())).columns().get(0);
        List<Column<T>> more = new ArrayList<>();
        periodUnit.ifPresent(unit -> {
            Column<T> period = output.table()
                    .only(List.of(Columns.PERIOD.name()))
                    .columns()
                    .get(0);
            List<String> names = suite.names();
            Map<String, Double> units = new HashMap<>();
            names.forEach(name -> units.put(name, unit.number(units.size()).orElseThrow()));
            more.add(Columns.PERIOD_RATIO.number(
                    row -> givenRatio(period.number(row).orElseThrow() / units.get(record.text(row)))));
        });
        more.addAll(parts.<T>columns(record::text));
        return output.with(output.table().plus(more));
    }

    /** A quotient's last digit may differ from record to record. */
    private double givenRatio(double quotient) {
        int place = Arrays.binarySearch(ratios, quotient * (1 - 1e-14));
        return ratios[place < 0 ? -place - 1 : place];
    }
}
