package org.ductile.cli.report.tables;

import static org.ductile.cli.io.BadInputException.refuseIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ductile.cli.options.LayoutOptions;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.records.suite.Attribute;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a study prints: its rows, its statistics or a cross table. None of these options bears on a number. */
public final class TableOptions {
    /** Of a cross table that is not CSV. */
    public enum Format {
        TEXT,
        MARKDOWN,
        LATEX
    }

    @Option(
            names = "--table",
            order = 900,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "QUANTITIES",
            description =
                    "Print a cross table of these columns in place of the rows. For a suite its cells are the"
                            + " --statistic, or each record's own if record is named too. --overlay sets published values beside them.")
    private List<String> quantities;

    @Mixin
    private LayoutOptions layout = new LayoutOptions();

    @Option(
            names = "--where",
            order = 903,
            paramLabel = "SETTING=LIST",
            description = "Keep only these values in the table, as in period=0.5,1. It may be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--table-format",
            order = 904,
            paramLabel = "NAME",
            description = "text (default), markdown or latex.")
    private Format format;

    @Option(
            names = "--digits",
            order = 905,
            paramLabel = "N",
            description = "Significant digits of the table's cells (default 3; with --csv, 12).")
    private Integer digits;

    @Option(
            names = "--columns",
            order = 906,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "LIST",
            description = "Print only these columns, in this order. The files of --out keep all.")
    private List<String> columns;

    @Option(
            names = "--statistics",
            order = 999,
            description =
                    "Print the suite's statistics, with the records of the least and greatest value, in place of the results.")
    private boolean statistics;

    public boolean tabulates() {
        return quantities != null;
    }

    public boolean statistics() {
        return statistics;
    }

    /** Empty unless they are chosen. */
    public List<String> columns() {
        return columns == null ? List.of() : columns;
    }

    /** For a command that has nothing else to do: a table of these, unless the rows or the statistics are asked for. */
    public void defaultTo(ResultColumn quantity) {
        if (quantities == null && columns == null && !statistics) {
            quantities = List.of(quantity.name());
        }
    }

    /** Refuses options that contradict each other, or that would do nothing. */
    public void check(boolean csv) {
        refuseIf(
                tabulates() && (statistics || columns != null),
                "--table takes the place of "
                        + (statistics
                                ? "--statistics. Leave that out, and choose the table's with --statistic."
                                : "the rows, whose columns --columns chooses. Give one of them."));
        refuseIf(
                List.of().equals(quantities) || List.of().equals(columns),
                "--table and --columns each need at least one name.");
        refuseIf(csv && format != null, "--csv and --table-format are two formats. Give one of them.");
        refuseIf(
                digits != null && (digits < 1 || digits > Numbers.CSV_DIGITS),
                "--digits: give from 1 to " + Numbers.CSV_DIGITS + ".");
        Map<String, Boolean> given = new TreeMap<>(Map.of(
                "--across",
                layout.across().isPresent(),
                "--split",
                layout.split().isPresent(),
                "--where",
                !where.isEmpty(),
                "--table-format",
                format != null,
                "--digits",
                digits != null));
        given.forEach((option, isGiven) -> refuseIf(
                isGiven && !tabulates(),
                option + " needs --table. Add that, as in --table ductility, or leave this out."));
    }

    /** Those that shape the report's table, as they might be typed. */
    public List<String> arguments() {
        List<String> words =
                new ArrayList<>(tabulates() ? List.of("--table", String.join(",", quantities)) : List.of());
        layout.across().ifPresent(settings -> words.addAll(List.of("--across", names(settings))));
        layout.split().ifPresent(settings -> words.addAll(List.of("--split", names(settings))));
        where.forEach(filter -> words.addAll(List.of("--where", filter)));
        words.addAll(digits == null ? List.of() : List.of("--digits", digits.toString()));
        return words;
    }

    private static String names(List<ResultColumn> settings) {
        return settings.isEmpty()
                ? Numbers.NONE
                : settings.stream().map(ResultColumn::name).collect(Collectors.joining(","));
    }

    public List<String> quantities() {
        return tabulates() ? quantities : List.of();
    }

    LayoutOptions layout() {
        return layout;
    }

    List<RowFilter> filters() {
        return where.stream().map(RowFilter::parse).toList();
    }

    Format format() {
        return format == null ? Format.TEXT : format;
    }

    int digits(boolean csv) {
        return digits != null ? digits : csv ? Numbers.CSV_DIGITS : 3;
    }

    /** Those of {@link #columns} that results must have, by their own names; none if statistics are printed. */
    public List<String> columnsOfRows() {
        return columns().stream()
                .filter(any -> !statistics())
                .map(name -> Columns.called(name).map(ResultColumn::name).orElse(Attribute.nameOf(name)))
                .toList();
    }
}
