package org.ductile.cli.command.explore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.Range;
import org.ductile.hysteresis.StandardModel;
import org.ductile.solver.DampingModel;
import org.ductile.solver.spectrum.NamedTarget;
import org.ductile.solver.spectrum.Relation;
import org.ductile.solver.spectrum.Target;

/** All that the page builds its controls from, so that a new spring, parameter or target needs no work there. */
record PageCatalogue(
        List<SpringChoice> springs,
        List<Slider> strengths,
        List<Slider> dynamics,
        List<String> dampingModels,
        List<TargetChoice> targets,
        List<Field> readingOptions,
        UploadLimit upload,
        List<OpenSuite.Listing> suites) {

    /** The name is that of an option. The slider covers the usual values; its field takes any. */
    record Slider(String name, String label, String meaning, double least, double most, boolean log, String initial) {
        static Slider of(String name, ResultColumn column, double least, double most, boolean log, String initial) {
            return new Slider(name, column.title(), column.meaning(), least, most, log, initial);
        }
    }

    record SpringChoice(String name, String meaning, boolean takesBackbone, List<Slider> parameters) {}

    /** The strengths are the ways to give one that suit it. A code spectrum is elastic. */
    record TargetChoice(String name, String meaning, String example, List<String> strengths, List<Field> keys) {}

    record Field(String name, String meaning, List<String> choices) {}

    record UploadLimit(int mostBytes, String refusal) {}

    static PageCatalogue of(OpenSuites suites) {
        return new PageCatalogue(
                StandardModel.all().stream().map(PageCatalogue::spring).toList(),
                List.of(
                        Slider.of("yield-ratio", Columns.YIELD_RATIO, 0.02, 2, true, "0.2"),
                        Slider.of("reduction", Columns.REDUCTION, 1, 11, false, "4"),
                        Slider.of("ductility", Columns.TARGET_DUCTILITY, 1, 11, false, "4")),
                List.of(
                        Slider.of("damping", Columns.DAMPING, 0, 0.2, false, "0.05"),
                        Slider.of("p-delta", Columns.P_DELTA, 0, 0.2, false, "0")),
                Arrays.stream(DampingModel.values()).map(DampingModel::id).toList(),
                Arrays.stream(NamedTarget.values()).map(PageCatalogue::target).toList(),
                Upload.FIELDS,
                new UploadLimit(Upload.MOST_BYTES, Upload.TOO_LARGE),
                suites.all().stream().map(OpenSuite::listing).toList());
    }

    private static SpringChoice spring(StandardModel model) {
        return new SpringChoice(
                model.name(),
                model.description(),
                model.backbone().isPresent(),
                model.parameters().stream()
                        .map(parameter -> slider(model, parameter))
                        .toList());
    }

    private static Slider slider(StandardModel model, Parameter parameter) {
        Range allowed = model.range(parameter);
        return new Slider(
                parameter.id(),
                parameter.label(),
                parameter.description() + ": " + allowed,
                Math.max(parameter.usualRange().lowest(), allowed.lowest()),
                Math.min(parameter.usualRange().highest(), allowed.highest()),
                false,
                parameter.defaultsTo().isPresent()
                        ? "as above"
                        : Numbers.orNone(model.defaultValue(parameter), Numbers::csv));
    }

    private static TargetChoice target(NamedTarget named) {
        List<String> strengths = List.of("none");
        if (Target.parse(named.example()) instanceof Relation relation) {
            strengths = Stream.of("reduction", "ductility")
                    .filter(kind -> (kind.equals("reduction") && relation.takesReduction())
                            || (kind.equals("ductility") && relation.takesDuctility()))
                    .toList();
        }
        return new TargetChoice(
                named.id(),
                named.title(),
                named.example(),
                strengths,
                named.keys().stream()
                        .map(key -> new Field(key.name(), key.meaning(), key.choices()))
                        .toList());
    }
}
