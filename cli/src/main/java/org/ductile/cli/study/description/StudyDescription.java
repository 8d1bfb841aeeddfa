package org.ductile.cli.study.description;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.TargetsAndScaling;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.ComputedList;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.solver.sweep.Component;

/**
 * What a sweep, a spectrum or an IDA was asked to do. Its rows are read by this, and never asked what study they are of.
 *
 * @param records how many records there are, or pairs if those are combined
 * @param components empty unless pairs are combined
 * @param columns those of results.csv
 * @param ida present for an IDA alone
 * @param periodUnit the attribute that the periods are multiples of
 */
public record StudyDescription(
        Kind kind,
        int records,
        OscillatorGrid oscillators,
        List<Component> components,
        List<String> columns,
        TargetsAndScaling targets,
        Optional<IdaSettings> ida,
        Optional<String> periodUnit,
        SuiteParts parts) {

    public enum Kind {
        SWEEP,
        SPECTRUM,
        IDA;

        /** Empty for a command that makes no study. */
        public static Optional<Kind> of(String command) {
            return Arrays.stream(values())
                    .filter(kind -> kind.command().equals(command))
                    .findAny();
        }

        public String command() {
            return Column.word(this);
        }
    }

    /** With what the records' attributes add. */
    public StudyDescription with(List<String> allColumns, Optional<String> unit, SuiteParts groups) {
        return new StudyDescription(kind, records, oscillators, components, allColumns, targets, ida, unit, groups);
    }

    /** The settings of the oscillators that have several values. */
    public Set<ResultColumn> varied() {
        return oscillators.varied(kind == Kind.SPECTRUM).stream()
                .map(setting -> setting == Columns.PERIOD ? period() : setting)
                .collect(Collectors.toSet());
    }

    private ResultColumn period() {
        return periodUnit.isPresent() ? Columns.PERIOD_RATIO : Columns.PERIOD;
    }

    /** The table whose statistics are given. IDA curves that chose their own levels have none in common. */
    public String summarisedFile() {
        return ida.flatMap(IdaSettings::levels).isPresent() ? OutputFolder.CURVES : OutputFolder.RESULTS;
    }

    /** A case for each of a record's rows in results.csv, or in the {@link #summarisedFile}. */
    public List<Case> cases(String file) {
        if (file.equals(OutputFolder.CURVES)) {
            double[] levels = ida.orElseThrow().risingLevels();
            return each(levels.length, (asked, i) -> asked.with(Columns.LEVEL, levels[i]));
        } else if (ida.isPresent()) {
            List<String> limits = ida.get().limits().labels();
            return each(limits.size(), (asked, i) -> asked.with(Columns.LIMIT, limits.get(i)));
        }
        return components.isEmpty()
                ? oscillatorCases()
                : each(
                        components.size(),
                        (asked, i) ->
                                asked.with(Columns.COMPONENT, components.get(i).id()));
    }

    public CaseGrid grid(List<Case> cases) {
        return new CaseGrid(cases, oscillators.followers(kind == Kind.SPECTRUM));
    }

    List<Case> oscillatorCases() {
        return each(1, (asked, i) -> asked);
    }

    /** So many cases in turn for each oscillator. */
    private List<Case> each(int count, BiFunction<Case, Integer, Case> within) {
        List<ResultColumn> settings =
                Columns.SETTINGS.stream().filter(this::has).toList();
        return new ComputedList<>((int) (oscillators.count() * count), index -> {
            Case asked = oscillators.asked(index / count, settings);
            return within.apply(
                    periodUnit.isEmpty()
                            ? asked
                            : asked.without(Columns.PERIOD::equals)
                                    .with(Columns.PERIOD_RATIO, asked.value(Columns.PERIOD)),
                    index % count);
        });
    }

    /** What must be said of residual displacements, if an earlier release began the study. */
    public Optional<String> residualCaution(RunManifest run) {
        String release = run.programVersion();
        boolean differs = run.isOfEarlierRelease()
                && oscillators.strengths().isPresent()
                && Arrays.stream(oscillators.pDeltas().values()).anyMatch(pDelta -> pDelta > 0);
        return Optional.of("With P-delta, the rows that Ductile " + release + " computed have residual_disp_m where the"
                        + " spring's force is zero, and any later ones where the mass comes to rest, as a rule further"
                        + " out. To have them all at rest, run the study again with --force and without --resume.")
                .filter(any -> differs);
    }

    /** The same of pairs, for a reader who has no records to tell which. */
    public Optional<String> pairCaution(RunManifest run) {
        return Optional.of(
                        "Ductile " + run.programVersion() + " paired files by their order, and took each pair's halves"
                                + " to start together, at right angles and with equal pads. If any do not, its rows of them are"
                                + " wrong. The study's command with --resume names such pairs.")
                .filter(any -> run.isOfEarlierRelease() && !components.isEmpty());
    }

    /** What the study is about. */
    public ResultColumn chiefQuantity() {
        ResultColumn strength =
                oscillators.strengths().map(given -> given.kind().column()).orElse(null);
        ResultColumn ofYielding = strength == Columns.TARGET_DUCTILITY
                ? Columns.REDUCTION
                : strength == Columns.REDUCTION ? Columns.DISPLACEMENT_RATIO : Columns.DUCTILITY;
        return Stream.of(Columns.CAPACITY, ofYielding, Columns.PSA)
                .filter(quantities()::contains)
                .findFirst()
                .orElse(Columns.PEAK_DISPLACEMENT);
    }

    /** The numbers of a table that are results, and so may fill a cross table. */
    public List<ResultColumn> tabulable(String file) {
        return file.equals(OutputFolder.CURVES)
                ? List.of(
                        Columns.DUCTILITY,
                        Columns.PEAK_DISPLACEMENT,
                        Columns.RESIDUAL_DISPLACEMENT,
                        Columns.RESIDUAL_RATIO,
                        Columns.HYSTERETIC_ENERGY,
                        Columns.SCALE_FACTOR)
                : Columns.all().stream()
                        .filter(column -> has(column)
                                && !column.has(Trait.TEXT)
                                && (!column.has(Trait.SETTING) || quantities().contains(column)))
                        .toList();
    }

    public boolean has(ResultColumn column) {
        return readable().contains(column.name());
    }

    /** The {@link #columns}, and the residual's ratio, which follows from two of them and so need not be stored. */
    public List<String> readable() {
        boolean follows = columns.contains(Columns.RESIDUAL_DISPLACEMENT.name());
        return Stream.concat(
                        columns.stream(),
                        Stream.of(Columns.RESIDUAL_RATIO.name()).filter(any -> follows))
                .distinct()
                .toList();
    }

    /** The quantities of results.csv that are computed, and not set. */
    public List<ResultColumn> quantities() {
        List<ResultColumn> set = oscillators
                .strengths()
                .map(given -> List.of(given.kind().column()))
                .orElse(List.of(
                        Columns.YIELD_RATIO,
                        Columns.YIELD_FORCE,
                        Columns.DUCTILITY,
                        Columns.YIELD_DISPLACEMENT,
                        Columns.HYSTERETIC_ENERGY));
        return Columns.QUANTITIES.stream()
                .filter(quantity -> has(quantity) && !set.contains(quantity) && !oscillators.gives(quantity))
                .toList();
    }
}
