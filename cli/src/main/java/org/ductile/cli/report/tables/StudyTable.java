package org.ductile.cli.report.tables;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.report.Report;
import org.ductile.cli.report.figures.Captions;
import org.ductile.cli.study.description.GatheredStudy;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.StudyResults;
import org.ductile.records.io.TableFile;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.Statistic;
import org.ductile.solver.strength.StrengthStatus;

/** The cross table of a study that some options ask for. */
public final class StudyTable {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_COLUMNS = 24;

    /** They are held in memory. */
    private static final int MOST_CELLS = 30_000;

    private static final int MOST_CELLS_UNASKED = 3000;

    private static final String NARROWING =
            " Keep some values with --where, as in --where period=0.5,1; name fewer quantities;"
                    + " or move settings with --across.";

    private final StudyDescription study;
    private final TableOptions options;
    private final Statistic statistic;
    private final List<TableFile> overlays;
    private final List<RowFilter> filters;
    private final List<ResultColumn> quantities = new ArrayList<>();
    private final Map<ResultColumn, ResultColumn> withoutUnits = new HashMap<>();
    private final boolean byRecord;
    private final String file;

    /** Refuses a quantity that the study lacks. */
    public StudyTable(
            StudyDescription study, TableOptions options, Optional<Statistic> statistic, List<TableFile> overlays) {
        this.study = study;
        this.options = options;
        this.overlays = overlays;
        filters = options.filters();
        // With --levels, an IDA's responses are in its curves.
        boolean ofCurves = options.quantities().stream()
                .flatMap(name -> Columns.called(name).stream())
                .anyMatch(column -> !study.has(column)
                        && study.tabulable(study.summarisedFile()).contains(column));
        file = ofCurves ? study.summarisedFile() : OutputFolder.RESULTS;
        options.quantities().stream().map(this::quantity).distinct().forEach(quantities::add);
        byRecord = quantities.remove(Columns.RECORD)
                || Stream.of(options.layout().across(), options.layout().split())
                        .flatMap(Optional::stream)
                        .anyMatch(settings -> settings.contains(Columns.RECORD));
        if (quantities.isEmpty()) {
            throw new BadInputException("--table: name a quantity beside the record, as in record,ductility.");
        }
        if (byRecord && statistic.isPresent()) {
            throw new BadInputException(
                    "--statistic: this table has each record's own values. Leave out this, or record.");
        }
        if (study.records() == 1 && statistic.isPresent()) {
            throw new BadInputException(
                    "--statistic needs two or more records or pairs, and this study has one. Leave it out.");
        }
        this.statistic = statistic.orElse(Statistic.MEDIAN);
    }

    private ResultColumn quantity(String name) {
        List<ResultColumn> possible = study.tabulable(file);
        if (Columns.called(name)
                .filter(study.tabulable(OutputFolder.RESULTS)::contains)
                .filter(column -> !possible.contains(column))
                .isPresent()) {
            throw new BadInputException(
                    "--table: " + name + " goes by the limit, and the others by the level. Give each a table.");
        }
        return Columns.called(name)
                .filter(column -> column == Columns.RECORD || possible.contains(column))
                .orElseThrow(() -> new BadInputException("--table: this study computes no '" + name + "'. Choose from "
                        + possible.stream().map(ResultColumn::name).collect(Collectors.joining(", "))
                        + Columns.called(name)
                                .map(column -> column.group().options())
                                .filter(needs -> !needs.isEmpty())
                                .map(needs -> "; or run it with " + needs)
                                .orElse("")
                        + "."));
    }

    /** The table of the study whose rows it needs. */
    public String file() {
        return file;
    }

    public List<ResultColumn> quantities() {
        return quantities;
    }

    /** Refuses, before anything is computed, a table that is too large, and an overlay that does not fit it. */
    public void check(boolean csv) {
        filters.forEach(filter -> filter.requireAmong(study.cases(file).stream().flatMap(study.parts()::split)));
        List<TableEntry> entries = new ArrayList<>();
        int records = !byRecord
                ? 1
                : filters.stream()
                        .filter(filter -> filter.setting() == Columns.RECORD)
                        .mapToInt(filter -> Math.max(1, filter.words().size() - 1))
                        .min()
                        .orElse(study.records());
        study.cases(file).stream()
                .flatMap(study.parts()::split)
                .filter(this::keeps)
                .forEach(asked -> IntStream.range(0, records)
                        .forEach(record -> quantities.forEach(quantity -> add(
                                new TableEntry(
                                        byRecord ? asked.with(Columns.RECORD, "" + record) : asked,
                                        shown(quantity),
                                        0,
                                        Set.of()),
                                entries))));
        requireReadable(arrange(entries, "", Units.DEFAULT), csv);
    }

    /** Prints it; and its footnotes on standard error, if it is CSV. */
    public void print(GatheredStudy gathered, OutputOptions output, Units shownIn) {
        Units units = output.csv() ? Units.SI : shownIn;
        CrossTable table = of(gathered.of(file), units);
        requireReadable(table, output.csv());
        CrossTableText text = new CrossTableText(table, units, options.digits(output.csv()));
        if (output.csv()) {
            text.writeCsv(output.console()::print);
            table.notes.forEach(output.console()::note);
        } else {
            output.console()
                    .print(
                            switch (options.format()) {
                                case TEXT -> text.plain();
                                case MARKDOWN -> text.markdown();
                                case LATEX -> new LatexTable(text).source();
                            });
        }
    }

    /** For a report for which none was asked: that of a grid's chief quantity, if it has several strengths. */
    public static Optional<StudyTable> usual(
            GatheredStudy gathered, ResultColumn chief, Optional<Statistic> statistic) {
        CaseGrid grid = gathered.results().grid();
        TableOptions options = new TableOptions();
        options.defaultTo(chief);
        return grid.strength()
                .filter(grid.varied()::contains)
                .filter(any -> grid.cases().size() <= MOST_CELLS_UNASKED)
                .map(any -> new StudyTable(
                        gathered.description(),
                        options,
                        statistic.filter(given -> gathered.results().isSuite()),
                        List.of()));
    }

    /** Adds it, if it is small enough to read. */
    public void addTo(Report report, GatheredStudy gathered, Units units) {
        CrossTable table = of(gathered.of(file), units);
        if (table.rows() <= MOST_ROWS && table.heads.size() <= MOST_COLUMNS) {
            new CrossTableText(table, units, options.digits(false)).addTo(report.heading("Table"));
        }
    }

    private CrossTable of(StudyResults results, Units units) {
        List<String> names = results.records();
        IntPredicate kept = record -> keeps(new Case(Map.of(Columns.RECORD, names.get(record)), Map.of()));
        Set<String> wanted = IntStream.range(0, names.size())
                .filter(kept)
                .mapToObj(names::get)
                .collect(Collectors.toSet());
        List<TableEntry> entries = new ArrayList<>();
        UnaryOperator<Case> completing = results.grid().completing();
        results.cases().filter(each -> keeps(completing.apply(each.asked()))).forEachOrdered(all -> {
            CaseResults<Case> suite =
                    all.only(record -> wanted.contains(all.records().get(record)));
            for (int i = 0;
                    i
                            < (byRecord
                                    ? suite.records().size()
                                    : Math.min(1, suite.records().size()));
                    i++) {
                int record = i;
                CaseResults<Case> some = byRecord ? suite.only(other -> other == record) : suite;
                Case whole = completing.apply(some.asked());
                Case asked =
                        byRecord ? whole.with(Columns.RECORD, some.records().get(0)) : whole;
                quantities.forEach(quantity -> add(entry(asked, some, quantity), entries));
            }
        });
        boolean suite = wanted.size() > 1 && !byRecord;
        String labels = quantities.stream()
                .map(quantity -> Captions.lowerCased(shown(quantity).label(units)))
                .collect(Collectors.joining(", "));
        String of = EnumSet.range(Statistic.MEAN, Statistic.GEOMEAN).contains(statistic) ? " " : " of ";
        String subject = wanted.size() == 1 ? wanted.iterator().next() : wanted.size() + " " + results.member() + "s";
        return arrange(
                        entries,
                        Captions.capitalised(suite ? statistic.words() + of + labels : labels) + ": " + subject,
                        units)
                .explained(status -> meaning(status, suite));
    }

    private TableEntry entry(Case asked, CaseResults<Case> results, ResultColumn quantity) {
        Set<StrengthStatus> marks = EnumSet.complementOf(EnumSet.of(StrengthStatus.OK));
        marks.removeIf(status -> results.count(status) == 0);
        if (TableEntry.COLLAPSE.equals(asked.kind().get(Columns.LIMIT))) {
            // That is what was asked for.
            marks.remove(StrengthStatus.COLLAPSED);
        }
        return new TableEntry(
                asked,
                shown(quantity),
                results.statistic(quantity.quantity(), statistic).orElse(Double.NaN),
                marks);
    }

    /** A coefficient of variation has no unit, whatever it is of. */
    private ResultColumn shown(ResultColumn quantity) {
        return statistic.hasUnit()
                ? quantity
                : withoutUnits.computeIfAbsent(
                        quantity, absent -> ResultColumn.of(quantity.name() + "_" + statistic, quantity.title()));
    }

    private boolean keeps(Case asked) {
        return filters.stream().allMatch(filter -> filter.keeps(asked));
    }

    private static void add(TableEntry entry, List<TableEntry> entries) {
        if (entries.size() == MOST_CELLS) {
            throw new BadInputException("--table: it would have over " + MOST_CELLS + " cells." + NARROWING
                    + " --columns and --statistics print any number of rows.");
        }
        entries.add(entry);
    }

    private static void requireReadable(CrossTable table, boolean csv) {
        if (!csv && (table.rows() > MOST_ROWS || table.heads.size() > MOST_COLUMNS)) {
            throw new BadInputException("--table: it would have " + table.rows() + " rows of " + table.heads.size()
                    + " cells, and " + MOST_ROWS + " of " + MOST_COLUMNS + " are the most that can be read." + NARROWING
                    + " --csv takes a larger one.");
        }
    }

    private CrossTable arrange(List<TableEntry> entries, String title, Units units) {
        if (entries.isEmpty()) {
            throw new BadInputException(
                    "--where leaves nothing of this study. Give values that it has, in SI or with a unit.");
        }
        List<Case> cases = entries.stream().map(TableEntry::asked).distinct().toList();
        CaseGrid grid = new CaseGrid(cases);
        CaseGrid leading = study.grid(cases);
        Set<ResultColumn> varies = leading.varied();
        Optional<List<ResultColumn>> givenSplit = options.layout().split();
        List<ResultColumn> across = options.layout()
                .across()
                .orElseGet(() -> leading.strength().stream()
                        // Strengths that come with the other settings, as in a list of oscillators, would make a
                        // diagonal.
                        .filter(strength -> Case.combinations(cases, each -> each != strength && varies.contains(each))
                                        .size()
                                < cases.size())
                        .filter(strength -> !givenSplit.orElse(List.of()).contains(strength))
                        .toList());
        List<ResultColumn> split = givenSplit.orElse(
                varies.contains(Columns.MODEL) && !across.contains(Columns.MODEL) ? List.of(Columns.MODEL) : List.of());
        // Of the settings that only change with others, these two are worth their room, if they make no more rows.
        Predicate<ResultColumn> makesRows = setting -> varies.contains(setting) && !across.contains(setting);
        List<ResultColumn> varied = grid.settings().stream()
                .filter(setting -> varies.contains(setting)
                        || ((setting == Columns.PERIOD || setting == Columns.YIELD_RATIO)
                                && !grid.isCommon(setting)
                                && Case.follows(setting, makesRows, cases)))
                .toList();
        requireSettings(
                grid,
                Stream.of(
                                across,
                                split,
                                filters.stream()
                                        .map(RowFilter::setting)
                                        .filter(setting -> setting != Columns.RECORD)
                                        .toList())
                        .flatMap(List::stream));
        PublishedValues published = new PublishedValues(
                overlays, grid.settings(), quantities.stream().map(this::shown).toList());
        String common = grid.describeCommon(cases.get(0).only(setting -> setting != Columns.RECORD), units);
        CrossTable table = new CrossTable(
                title + (common.isEmpty() ? "" : "; " + common),
                entries.stream().map(published::beside).toList(),
                varied,
                across,
                split);
        published.leftOver().ifPresent(table.notes::add);
        return table;
    }

    private static void requireSettings(CaseGrid grid, Stream<ResultColumn> named) {
        named.filter(setting -> !grid.settings().contains(setting)).findFirst().ifPresent(setting -> {
            throw new BadInputException(
                    "--table: " + setting + " is no setting of this study. Give --across, --split and --where any of "
                            + grid.settings().stream().map(ResultColumn::name).collect(Collectors.joining(", "))
                            + " or record.");
        });
    }

    private String meaning(StrengthStatus status, boolean suite) {
        return switch (status) {
            case COLLAPSED ->
                suite
                        ? "Some records collapse. They rank above every survivor in a percentile, and leave a response no mean."
                        : "The oscillator collapses, and has no peak response. A strength or a capacity is one at which it does.";
            case UNCONVERGED ->
                (suite ? "Some records" : "The analysis") + " did not converge. Don't rely on this value.";
            case JUMPED ->
                "The ductility jumps across its target" + (suite ? " under some records" : "")
                        + ". The values at the jump are used.";
            default ->
                study.ida().isPresent()
                        ? "The highest level does not reach the limit"
                                + (suite ? " under some records, which rank highest and leave no mean." : ".")
                        : "No strength gives what was asked"
                                + (suite
                                        ? " under some records. A percentile is of the others, and there is no mean."
                                        : ".");
        };
    }
}
