package org.ductile.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.Invocation;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.io.Version;
import org.ductile.cli.table.ForceUnit;
import org.ductile.cli.table.LengthUnit;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Where results go and how they look. Every command mixes this in, and reaches its console through it. */
public final class OutputOptions {

    private static final int MOST_THREADS = 4096;

    /** They say where, when and in how many pieces results are made, or how they are shown. They are no part of a study. */
    private static final Set<String> INCIDENTAL = Set.of("""
            --out --force --resume --shard --threads --quiet --help --help-all \
            --csv --statistics --columns --table --across --split --where --table-format --digits \
            --plot --statistic --overlay --title --figure-width --figure-format --greyscale""".split(" "));

    /** These bear on no number either, but a study's command line keeps them. */
    private static final Set<String> UNITS = Set.of("--length-unit", "--force-unit");

    private final Invocation invocation;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--csv", description = "Print CSV in SI units instead of a table.")
    private boolean csv;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            converter = Folder.class,
            description = "Write results.csv, figures, report.html and run.json to this folder.")
    private Path out;

    @Option(names = "--force", description = "Replace the files of an earlier run in that folder.")
    private boolean force;

    @Option(
            names = "--length-unit",
            paramLabel = "UNIT",
            converter = Lengths.class,
            description = "m (default), cm, mm or in, for printed tables and figures.")
    private LengthUnit lengthUnit;

    @Option(
            names = "--force-unit",
            paramLabel = "UNIT",
            converter = Forces.class,
            description = "kN (default), N, MN, tf, lbf or kip, for printed tables and figures.")
    private ForceUnit forceUnit;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Threads.class,
            description = "Most threads to use (default: all cores allotted). Results don't depend on it.")
    private Integer threads;

    @Option(names = "--quiet", description = "Print no notes or progress. Warnings are still printed.")
    private boolean quiet;

    public OutputOptions(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Those of a command, for its other groups of options. */
    public static OutputOptions of(CommandSpec command) {
        return command.mixins().values().stream()
                .map(CommandSpec::userObject)
                .filter(OutputOptions.class::isInstance)
                .map(OutputOptions.class::cast)
                .findFirst()
                .orElseThrow();
    }

    public Console console() {
        return quiet ? invocation.console().quieted() : invocation.console();
    }

    public Map<String, String> environment() {
        return invocation.environment();
    }

    public boolean csv() {
        return csv;
    }

    public Optional<Path> out() {
        return Optional.ofNullable(out);
    }

    public boolean force() {
        return force;
    }

    public Units units() {
        return unitsOr(Units.DEFAULT);
    }

    /** Each as it was given, or else as these have it. */
    public Units unitsOr(Units others) {
        return new Units(
                lengthUnit == null ? others.length() : lengthUnit, forceUnit == null ? others.force() : forceUnit);
    }

    /** Warns of each of these options that was given. */
    public void warnOfUnused(String reason, String... options) {
        Arrays.stream(options)
                .filter(command.commandLine().getParseResult()::hasMatchedOption)
                .forEach(option -> console().warn(option + " has no effect here: " + reason));
    }

    /** As chosen, or else the cores that a Slurm job was given, or else all cores. */
    public int threads() {
        if (threads != null) {
            return threads;
        }
        for (String variable : List.of("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE")) {
            String allotted = environment().getOrDefault(variable, "");
            if (allotted.matches("[1-9]\\d{0,3}")) {
                return Integer.parseInt(allotted);
            }
        }
        return Runtime.getRuntime().availableProcessors();
    }

    /** Prints rows as CSV, or aligned and {@linkplain Table#brief brief}. */
    public <T> void print(Table<T> table, List<T> rows) {
        if (csv) {
            table.writeCsv(rows, console()::print);
        } else {
            table.brief(rows).writeAligned(rows, units(), console()::print);
        }
    }

    /** Describes this run. It has every option with a value, by the value's {@code toString}. */
    public RunManifest manifest(List<RunManifest.Input> records) {
        Map<String, String> options = new TreeMap<>();
        for (OptionSpec option : command.options()) {
            Object value = option.getValue();
            if (value != null && !INCIDENTAL.contains(option.longestName()) && !UNITS.contains(option.longestName())) {
                options.put(option.longestName(), text(value));
            }
        }
        return new RunManifest(Version.number(), command.name(), invocation.arguments(), options, records);
    }

    /** What makes a study itself, so that shards, a resumed run and one machine all write the same run.json and report. */
    public RunManifest essential(RunManifest study) {
        List<String> arguments = new ArrayList<>();
        boolean isValue = false;
        for (String argument : study.arguments()) {
            OptionSpec option = command.optionsMap().get(argument.split("=", 2)[0]);
            boolean incidental = option != null && INCIDENTAL.contains(option.longestName());
            if (!isValue && !incidental) {
                arguments.add(argument);
            }
            isValue = !isValue && incidental && option.arity().max() > 0 && !argument.contains("=");
        }
        Map<String, String> options = new TreeMap<>(study.options());
        options.keySet().removeAll(List.of("--skip-bad", "--axes"));
        return new RunManifest(study.programVersion(), study.command(), arguments, options, study.records());
    }

    /** Starts a run in the folder that {@code --out} names. */
    public OutputFolder createFolder(RunManifest manifest) {
        return OutputFolder.create(
                out().orElseThrow(() -> new BadInputException("--out is missing. Name a folder.")), manifest, force);
    }

    private static String text(Object value) {
        if (value instanceof Collection<?> values) {
            return values.stream().map(OutputOptions::text).collect(Collectors.joining(","));
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    static final class Folder implements ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            // An unset shell variable must not scatter files over the working folder.
            if (text.isBlank()) {
                throw new TypeConversionException("the name is empty. Name a folder.");
            }
            return Path.of(text);
        }
    }

    private static <U> U unit(U[] choices, String text) {
        return Arrays.stream(choices)
                .filter(unit -> unit.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException(
                        "unknown unit '" + text + "'. Choose from " + Arrays.toString(choices)));
    }

    static final class Lengths implements ITypeConverter<LengthUnit> {
        @Override
        public LengthUnit convert(String text) {
            return unit(LengthUnit.values(), text);
        }
    }

    static final class Forces implements ITypeConverter<ForceUnit> {
        @Override
        public ForceUnit convert(String text) {
            return unit(ForceUnit.values(), text);
        }
    }

    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
            if (count < 1 || count > MOST_THREADS) {
                throw new TypeConversionException("give a whole number from 1 to " + MOST_THREADS + ", not " + text);
            }
            return count;
        }
    }
}
