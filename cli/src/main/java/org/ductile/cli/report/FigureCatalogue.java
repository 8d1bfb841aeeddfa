package org.ductile.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.solver.strength.StrengthStatus;

/** Every figure, declared once. The check of {@code --plot} and {@code --overlay}, file names and reports follow it. */
public final class FigureCatalogue {

    /**
     * A figure.
     *
     * @param name as its files are named, less the extension and the number that {@code record} adds for each of several
     * @param needs what a study must have for it
     * @param across the columns that may run along x, and {@code up} those along y, under an overlay
     */
    public record Entry(
            String name,
            List<String> commands,
            Predicate<StudyDescription> needs,
            List<String> across,
            List<String> up) {
        public boolean isIn(StudyDescription study) {
            return commands.contains(study.kind().command()) && needs.test(study);
        }
    }

    private static final List<Entry> ALL = new ArrayList<>();
    private static final String SPREAD = "-spread";
    private static final String DISPERSION = "-dispersion";
    private static final String GRID = "sweep spectrum";
    private static final Predicate<StudyDescription> PERIODS = varies(Columns.PERIOD);
    private static final Predicate<StudyDescription> STRENGTHS =
            varies(Columns.YIELD_RATIO).or(varies(Columns.REDUCTION));
    private static final String SETTINGS = Columns.SETTINGS.stream()
            .filter(column -> !column.has(ResultColumn.Trait.TEXT) && column != Columns.LEVEL)
            .map(ResultColumn::name)
            .collect(Collectors.joining(" "));

    static {
        for (ResultColumn quantity : Columns.QUANTITIES) {
            if (quantity.group() != ColumnGroup.IDA) {
                add(quantity.figureName(), GRID, has(quantity), SETTINGS, quantity.name());
                add(
                        quantity.figureName() + SPREAD,
                        GRID,
                        has(quantity).and(FigureCatalogue::isSuite),
                        SETTINGS,
                        quantity.name());
                add(
                        quantity.figureName() + DISPERSION,
                        GRID,
                        has(quantity).and(FigureCatalogue::isSuite),
                        SETTINGS,
                        quantity.name());
            }
        }
    }

    public static final Entry MAP = add("ductility-map", GRID, PERIODS.and(STRENGTHS), "", "");
    public static final Entry TRIPARTITE =
            add("tripartite", GRID, PERIODS.and(has(Columns.PSV)), "period_s", "psv_m_s");
    public static final Entry DEMAND =
            add("acceleration-displacement", GRID, PERIODS.and(has(Columns.PSA)), "peak_disp_m", "psa_g");

    static {
        Stream.of(StrengthStatus.values())
                .filter(status -> status != StrengthStatus.OK)
                .forEach(status -> add(Column.word(status), GRID, FigureCatalogue::isSuite, "", ""));
    }

    public static final Entry CAPACITIES =
            add("capacity-spectrum", "ida", study -> study.oscillators().count() > 1, SETTINGS, "capacity_psa_g");
    public static final Entry IDA_CURVES = add("ida-curves", "ida", "ductility peak_disp_m", "level_psa_g");
    public static final Entry FRAGILITY = add("fragility", "ida", FigureCatalogue::isSuite, "", "");

    public static final Entry LOOP = add("loop", "run", "disp_m", "force_n_kg force_n");
    public static final Entry LOOPS = add("loops", "run", "disp_m", "force_n_kg force_n");
    public static final Entry HISTORY =
            add("history", "run", "time_s", "disp_m vel_m_s total_accel_m_s2 ground_accel_m_s2 force_n_kg force_n");
    public static final Entry ENERGY = add("energy", "run", "time_s", "input_energy_j_kg");
    public static final Entry TEST_LOOPS = add("loops", "cyclic", "disp disp_m", "force force_n");
    public static final Entry CYCLES = add("cycles", "cyclic", "", "");
    public static final Entry FITS = add("loops", "fit", "", "");
    public static final Entry CYCLE_ENERGY = add("cycle-energy", "fit", "", "");
    public static final Entry CYCLE_STIFFNESS = add("cycle-stiffness", "fit", "", "");
    public static final Entry GROUND = add("histories", "record", "time_s", "accel_m_s2 vel_m_s disp_m");
    public static final Entry HUSID = add("husid", "record", "", "");
    public static final Entry FOURIER = add("fourier", "record", "", "");
    public static final Entry WALL = add("demand", "wall", "", "");
    public static final Entry SCALED_SUITE = add(
            "scaled-suite",
            GRID + " ida record wall",
            study -> study.targets().rule().isPresent(),
            "period_s",
            "psa_g");

    static {
        Stream.of("comparison", "figure-4.2", "figure-4.3", "figure-4.4")
                .forEach(name -> add(name, "reproduce", "", ""));
    }

    private FigureCatalogue() {}

    /** All that a command may ever draw. */
    public static List<Entry> of(String command) {
        return of(command, List.of());
    }

    /** The same, with these figures of {@code --plot Y:X} if it draws such. */
    public static List<Entry> of(String command, List<ColumnPair> pairs) {
        Stream<Entry> asked = pairs.stream()
                .map(pair -> new Entry(
                        pair.figureName(),
                        words(GRID + " ida run record"),
                        study -> true,
                        List.of(pair.x()),
                        List.of(pair.y())));
        return Stream.concat(ALL.stream(), asked)
                .filter(figure -> figure.commands.contains(command))
                .toList();
    }

    /** A quantity against the period, or against whatever else is varied. */
    public static Entry curves(ResultColumn quantity) {
        return ofGrid(quantity.figureName());
    }

    public static Entry spread(ResultColumn quantity) {
        return ofGrid(quantity.figureName() + SPREAD);
    }

    public static Entry dispersion(ResultColumn quantity) {
        return ofGrid(quantity.figureName() + DISPERSION);
    }

    /** The share of a suite's records that have a status other than ok. */
    public static Entry share(StrengthStatus status) {
        return ofGrid(Column.word(status));
    }

    /** The name in the catalogue of a figure that {@code record} has numbered. */
    public static String withoutNumber(String name) {
        return name.replaceFirst("^(" + GROUND.name + "|" + HUSID.name + "|" + FOURIER.name + ")-\\d+$", "$1");
    }

    static String inWords(List<String> names) {
        List<String> chief = names.stream()
                .filter(name -> !name.endsWith(SPREAD) && !name.endsWith(DISPERSION))
                .toList();
        return String.join(", ", chief)
                + (chief.size() < names.size() ? "; a quantity's name with " + SPREAD + " or " + DISPERSION : "");
    }

    private static Entry ofGrid(String name) {
        return ALL.stream()
                .filter(figure -> figure.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isSuite(StudyDescription study) {
        return study.records() > 1;
    }

    private static Predicate<StudyDescription> has(ResultColumn quantity) {
        return study -> study.quantities().contains(quantity);
    }

    private static Predicate<StudyDescription> varies(ResultColumn setting) {
        return study -> study.varied().contains(setting);
    }

    private static Entry add(String name, String commands, String across, String up) {
        return add(name, commands, study -> true, across, up);
    }

    /** Each list is of words with spaces between them. */
    private static Entry add(
            String name, String commands, Predicate<StudyDescription> needs, String across, String up) {
        ALL.add(new Entry(name, words(commands), needs, words(across), words(up)));
        return ALL.get(ALL.size() - 1);
    }

    private static List<String> words(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split(" ", -1));
    }
}
