package org.ductile.cli.study.description;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.options.GivenScale;
import org.ductile.cli.options.GivenTarget;
import org.ductile.cli.options.IntensityOption;
import org.ductile.cli.options.LimitList;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.options.OscillatorOptions;
import org.ductile.cli.options.StrengthOptions;
import org.ductile.cli.options.TargetsAndScaling;
import org.ductile.cli.study.description.StudyDescription.Kind;
import org.ductile.cli.table.results.Hazard;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.solver.spectrum.Relation;
import org.ductile.solver.spectrum.Target;
import org.ductile.solver.spectrum.TargetSpectrum;
import org.ductile.solver.sweep.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.PicocliException;

/**
 * Reads the options of run.json, as any release wrote them. This is the only place that does. An option's text there
 * is its whole value, which needs no file, and the oscillator's go through the options that the commands use.
 */
public final class StoredOptions {
    private static final Pattern TARGET_FILE = Pattern.compile(GivenTarget.DIGEST + "\\p{XDigit}{64}(,|$)");

    @Mixin
    private OscillatorOptions oscillators;

    @Mixin
    private StrengthOptions strength;

    private final Map<String, String> options;

    private StoredOptions(Map<String, String> options) {
        this.options = options;
    }

    /** The study in a folder, whose results.csv has these columns. */
    public static StudyDescription describe(Path folder, RunManifest run, List<String> columns) {
        return read(
                folder,
                () -> new StoredOptions(run.options())
                        .describe(
                                Kind.of(run.command()).orElseThrow(),
                                run.records().size(),
                                columns));
    }

    /** The oscillators of any command. */
    public static OscillatorGrid oscillators(Path folder, RunManifest run) {
        return read(folder, () -> {
            StoredOptions stored = fill(new StoredOptions(run.options()), run.options());
            return stored.oscillators.grid(stored.strength.strengths());
        });
    }

    /** Blames run.json for whatever is refused. */
    public static <T> T read(Path folder, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (PicocliException | BadInputException | IllegalArgumentException | NoSuchElementException e) {
            throw new BadInputException(
                    folder.resolve(RunFile.NAME) + " describes no study that this Ductile knows (" + e.getMessage()
                            + "). Use the Ductile that wrote it, or run the study again with --force.",
                    e);
        }
    }

    /** Gives any group of options the values that it has among a run's. */
    public static <T> T fill(T group, Map<String, String> options) {
        CommandLine parser = new CommandLine(group).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        parser.parseArgs(options.keySet().stream()
                .filter(parser.getCommandSpec().optionsMap()::containsKey)
                .map(name -> name + "=" + options.get(name))
                .toArray(String[]::new));
        return group;
    }

    private StudyDescription describe(Kind kind, int records, List<String> columns) {
        fill(this, options);
        List<Component> components = text("--pairs")
                .filter(any -> kind != Kind.IDA)
                .map(any -> Arrays.stream(text("--component").orElseThrow().split(",", -1))
                        .map(id -> Component.valueOf(id.toUpperCase(Locale.ROOT)))
                        .toList())
                .orElse(List.of());
        return new StudyDescription(
                kind,
                components.isEmpty() ? records : records / 2,
                oscillators.grid(strength.strengths()),
                components,
                columns,
                targets(),
                kind == Kind.IDA ? Optional.of(ida()) : Optional.empty(),
                text("--period-unit"),
                SuiteParts.WHOLE);
    }

    private IdaSettings ida() {
        return new IdaSettings(
                text("--levels").map(NumberList::parse),
                text("--limit").map(new LimitList.Converter()::convert).orElseThrow(),
                new IntensityOption.Converter()
                        .convert(text("--intensity").orElse("psa"))
                        .measure(),
                Hazard.in(options).map(Hazard::curve));
    }

    /** A file's label comes first, and then its digest. */
    private TargetsAndScaling targets() {
        String[] parts = TARGET_FILE.split(text(GivenTarget.OPTION).orElse(""), 2);
        String named = parts[parts.length - 1];
        return new TargetsAndScaling(
                parts.length == 2 ? Optional.of(parts[0]) : label(named, TargetSpectrum.class),
                label(named, Relation.class),
                text(GivenScale.OPTION)
                        .map(new GivenScale.Converter()::convert)
                        .filter(GivenScale.Rule.class::isInstance)
                        .map(GivenScale.Rule.class::cast));
    }

    /** Targets are joined by commas, as their keys are; but a name is never followed at once by an equals sign. */
    private static Optional<String> label(String texts, Class<? extends Target> kind) {
        return Arrays.stream(texts.split(",(?![^,:]*=)"))
                .filter(text -> !text.isEmpty())
                .map(Target::parse)
                .filter(kind::isInstance)
                .map(Target::label)
                .findFirst();
    }

    private Optional<String> text(String option) {
        return Optional.ofNullable(options.get(option));
    }
}
