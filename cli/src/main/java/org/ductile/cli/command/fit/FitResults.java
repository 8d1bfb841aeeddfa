package org.ductile.cli.command.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.OutputOptions;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.ColumnSets;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.fit.Fit;
import org.ductile.solver.fit.Loops;
import org.ductile.solver.fit.LoopsFile;

/** The fits to one test, the best first, as tables, sentences and argument files. */
record FitResults(Path path, LoopsFile file, List<Fit> fits, Units units) {
    private static final Column<Fit> MODEL =
            Columns.MODEL.text(fit -> fit.model().name());
    private static final Column<Fit> UNDETERMINED = Column.text("undetermined", fit -> ids(fit.undetermined()));
    private static final Table<Fit> RANKING = new Table<>(List.of(
            MODEL,
            Column.number("fit_error", Fit::error),
            Column.number(Columns.YIELD_DISPLACEMENT.name(), Fit::yieldDisplacement),
            Column.number(Columns.YIELD_FORCE.name(), Fit::yieldForce),
            Column.number(Columns.STIFFNESS.name(), Fit::stiffness),
            Column.number("stiffness_ratio", Fit::stiffnessRatio),
            Column.number("peak_ratio", Fit::peakForceRatio),
            Column.number("energy_ratio", Fit::energyRatio)));

    Loops test() {
        return file.loops();
    }

    String name() {
        return path.getFileName().toString().replaceAll("\\p{Cntrl}", " ");
    }

    /** For people, a column for each parameter would be far too wide. */
    List<Table<Fit>> tables() {
        Column<Fit> parameters = Column.text("parameters", fit -> String.join(" ", options(fit, false)));
        return List.of(RANKING.plus(List.of(UNDETERMINED)).filledIn(fits), new Table<>(List.of(MODEL, parameters)));
    }

    private Table<Fit> whole() {
        List<Column<Fit>> spring = ColumnSets.spring(
                        fits.stream().map(Fit::model).toList(), Fit::model)
                .columns();
        return RANKING.plus(spring.subList(1, spring.size()))
                .plus(List.of(UNDETERMINED, Column.text("bounded", fit -> ids(fit.bounded()))));
    }

    String summary() {
        return "The test reaches " + shown(test().peakDisplacement(), "m") + " and " + shown(test().peakForce(), "N")
                + (test().isMonotonic() ? "" : " in " + test().cycles().size() + " cycles")
                + ". Its secant stiffness at 70% of the peak force is " + shown(test().secantStiffness(), "N/m") + ".";
    }

    /** One sentence for each kind of doubt, which names the springs that it concerns. */
    List<String> warnings(List<Fit> some) {
        List<String> all = new ArrayList<>();
        if (test().isMonotonic()) {
            all.add("the test is monotonic, so it gives an envelope and says nothing about cycles. How the spring"
                    + " unloads and reloads is your choice, not a finding.");
        }
        String errors = "the error is above " + Fit.POOR + ", so the spring misrepresents the test: ";
        add(all, errors, some, Fit::isPoor, fit -> Numbers.significant(fit.error(), 2));
        String stiffness = "the stiffness, which sets the period, is far from the test's secant of "
                + shown(test().secantStiffness(), "N/m") + "; --stiffness holds it: ";
        add(all, stiffness, some, Fit::missesStiffness, fit -> Numbers.significant(fit.stiffnessRatio(), 2) + " times");
        String bounds = "the test only bounds a parameter, which is set as near to its default as fits: ";
        add(all, bounds, some, fit -> !fit.bounded().isEmpty(), fit -> ids(fit.bounded()));
        add(all, "the spring collapses before the test ends: ", some, Fit::collapses, fit -> "");
        return all;
    }

    private static void add(
            List<String> all, String doubt, List<Fit> some, Predicate<Fit> concerns, Function<Fit, String> detail) {
        if (some.stream().anyMatch(concerns)) {
            all.add(some.stream()
                    .filter(concerns)
                    .map(fit -> (fit.model().name() + " (" + detail.apply(fit) + ")").replace(" ()", ""))
                    .collect(Collectors.joining(", ", doubt, ".")));
        }
    }

    void print(OutputOptions output) {
        if (output.csv()) {
            output.print(whole(), fits);
        } else {
            output.print(tables().get(0), fits);
            output.console().print("\n");
            output.print(tables().get(1), fits);
        }
    }

    void save(OutputFolder folder) {
        whole().save(fits, folder, OutputFolder.RESULTS);
        double[] x = test().displacements();
        double[] measured = test().forces();
        List<Column<Integer>> forces = new ArrayList<>(
                List.of(Column.number("disp_m", i -> x[i]), Column.number("force_n", i -> measured[i])));
        for (Fit fit : fits) {
            double[] fitted = fit.loops().forces();
            forces.add(Column.number(fit.model().name().replace('-', '_') + "_force_n", i -> fitted[i]));
            folder.writeText(fit.model().name() + ".args", arguments(fit));
        }
        new Table<>(forces).save(IntStream.range(0, x.length).boxed().toList(), folder, "forces.csv");
    }

    private String arguments(Fit fit) {
        List<String> lines = new ArrayList<>();
        lines.add("# Fitted to " + name() + ", with an error of " + Numbers.brief(fit.error()) + ". Add a --mass.");
        lines.add("# The largest displacement tested is " + Numbers.brief(1000 * test().peakDisplacement())
                + " mm, a ductility of " + Numbers.significant(test().peakDisplacement() / fit.yieldDisplacement(), 3)
                + ". The test says nothing of any beyond it.");
        if (!fit.undetermined().isEmpty()) {
            lines.add("# Undetermined by the test, and left at the default: " + ids(fit.undetermined()));
        }
        warnings(List.of(fit)).forEach(warning -> lines.add("# Warning: " + warning));
        lines.add("--model " + fit.model().name());
        lines.add("--yield-disp " + Numbers.csv(1000 * fit.yieldDisplacement()) + "mm");
        lines.add("--yield-force " + Numbers.csv(fit.yieldForce() / 1000) + "kN");
        // With all of them, the file given back to this command only measures.
        lines.addAll(options(fit, !test().isMonotonic()));
        return String.join("\n", lines) + "\n";
    }

    private static List<String> options(Fit fit, boolean withUndetermined) {
        StandardModel model = fit.model();
        List<String> options = new ArrayList<>();
        model.backbone().ifPresent(backbone -> options.add("--backbone " + backbone));
        for (Parameter parameter : model.parameters()) {
            double value = model.value(parameter).orElseThrow();
            if (value != model.defaultValue(parameter)
                    || (parameter.isFitted()
                            && (withUndetermined || !fit.undetermined().contains(parameter)))) {
                options.add("--" + parameter.id() + " " + Numbers.orNone(value, Numbers::csv));
            }
        }
        return options;
    }

    private String shown(double value, String unit) {
        return Numbers.significant(units.shown(value, unit), 4) + " " + units.symbol(unit);
    }

    private static String ids(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::id).collect(Collectors.joining(" "));
    }
}
