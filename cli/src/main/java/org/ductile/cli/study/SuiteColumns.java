package org.ductile.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.records.SuiteFileOption;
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
    private final List<Attribute> named;
    private final double[] ratios;
    private final Map<String, Integer> places = new HashMap<>();

    /** Of the {@code names}, those that are no column of the catalogue must be attributes. */
    SuiteColumns(RecordSuite records, StudyDescription study, StudyOptions options, List<String> names) {
        suite = study.components().isEmpty() ? records.unpaired() : records;
        table = options.records().table();
        grouped = options.grouping().map(by -> suite.attribute(by.attribute()));
        periodUnit = options.periodUnit().map(suite::attribute);
        parts = options.grouping()
                .map(by -> new SuiteParts(by.groups(grouped.orElseThrow())))
                .orElse(SuiteParts.WHOLE);
        named = Stream.of(
                        grouped.stream(),
                        periodUnit.stream(),
                        names.stream()
                                .filter(name -> Columns.named(name).isEmpty())
                                .map(suite::attribute))
                .flatMap(some -> some)
                .distinct()
                .toList();
        ratios = periodUnit.isEmpty()
                ? new double[0]
                : Arrays.stream(study.oscillators().periods().values()).sorted().toArray();
        suite.names().forEach(name -> places.put(name, places.size()));
    }

    StudyDescription describe(StudyDescription plain, Job<?> job) {
        return plain.with(job.columns(), periodUnit.map(Attribute::name)).with(parts);
    }

    <R> Job<R> addTo(Job<R> job) {
        List<Output<R, ?>> outputs = new ArrayList<>();
        job.outputs().forEach(output -> outputs.add(addTo(output)));
        return new Job<>(job.study(), job.records(), job.groupSize(), outputs);
    }

    /** What run.json has in place of the file's name, so that a change is noticed on resuming and a move is not. */
    Map<String, String> resolved() {
        List<String> bearing = Stream.concat(
                        table.stream().map(SuiteTable::sha256),
                        Stream.concat(grouped.stream(), periodUnit.stream())
                                .map(attribute -> attribute.values().toString()))
                .toList();
        Map<String, String> options = new HashMap<>();
        periodUnit.ifPresent(unit -> options.put("--period-unit", unit.name()));
        if (!bearing.isEmpty()) {
            options.put(
                    SuiteFileOption.NAME,
                    "digest " + UUID.nameUUIDFromBytes(bearing.toString().getBytes(UTF_8)));
        }
        return options;
    }

    /** Every attribute is kept if any is used, so that the study can be grouped again without its records. */
    Map<String, AtomicFile.Content> files() {
        if (named.isEmpty() && table.isEmpty()) {
            return Map.of();
        }
        return Map.of(OutputFolder.ATTRIBUTES, out -> {
            List<Column<Integer>> columns = new ArrayList<>(List.of(Columns.RECORD.text(suite.names()::get)));
            Stream.concat(suite.statedAttributes().stream(), RecordSuite.measuredAttributes().stream())
                    .forEach(name -> columns.add(Column.of(suite.attribute(name), place -> place)));
            StringBuilder text = new StringBuilder();
            new Table<>(columns)
                    .writeCsv(IntStream.range(0, places.size()).boxed().toList(), text::append);
            AtomicFile.Content.of(text).writeTo(out);
        });
    }

    private <R, T> Output<R, T> addTo(Output<R, T> output) {
        Column<T> record =
                output.table().only(List.of(Columns.RECORD.name())).columns().get(0);
        ToIntFunction<T> place = row -> places.get(record.text(row));
        List<Column<T>> more = new ArrayList<>();
        periodUnit.ifPresent(unit -> {
            Column<T> period = output.table()
                    .only(List.of(Columns.PERIOD.name()))
                    .columns()
                    .get(0);
            more.add(Columns.PERIOD_RATIO.number(
                    row -> givenRatio(period.number(row).orElseThrow()
                            / unit.number(place.applyAsInt(row)).orElseThrow())));
        });
        grouped.ifPresent(any -> more.add(Columns.GROUP.text(row -> parts.labelOf(place.applyAsInt(row)))));
        named.stream()
                .filter(attribute -> Columns.named(attribute.name()).isEmpty())
                .forEach(attribute -> more.add(Column.of(attribute, place)));
        return output.with(output.table().plus(more));
    }

    /** A quotient's last digit may differ from record to record. */
    private double givenRatio(double quotient) {
        int place = Arrays.binarySearch(ratios, quotient * (1 - 1e-14));
        return ratios[place < 0 ? -place - 1 : place];
    }
}
