package org.ductile.cli.options.records;

import static org.ductile.cli.io.BadInputException.refuseIf;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.GivenScale;
import org.ductile.cli.options.TargetsAndScaling;
import org.ductile.records.suite.ChannelChoice;
import org.ductile.records.suite.RecordSuite;
import org.ductile.records.suite.SuiteReader;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.records.suite.SuiteTable;
import org.ductile.solver.spectrum.Target;
import org.ductile.solver.spectrum.TargetSpectrum;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * Every option about records. A command mixes this in, declares its own RECORD parameters as strings, and hands them
 * to one of the methods here. No arguments at all, or null, mean the built-in record.
 */
public final class RecordOptions {
    /** For the description of a RECORD parameter. */
    public static final String KINDS =
            "A record's file, a folder or an archive of them, - for standard input, or elcentro";

    public static final String HELP = KINDS + " (the default).";

    @Mixin
    private SuiteFileOption suiteFile = new SuiteFileOption();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--channel",
            paramLabel = "WHICH",
            converter = Channels.class,
            description = "Channels of each file, by number or name (1,3 or HNE), or horizontal, vertical or all."
                    + " Analyses take the horizontal ones by default.")
    private ChannelChoice channel;

    @Mixin
    private ProcessingOptions processing = new ProcessingOptions();

    @Mixin
    private PairAndTargetOptions pairsAndTargets = new PairAndTargetOptions();

    private List<String> begunWith = List.of();
    private final List<Consumer<SuiteReader>> requirements = new ArrayList<>();
    private int threads = 1;
    private boolean combinesPairs;
    private boolean comparesSpectra;

    /** The threads that a scaling rule may use. */
    public RecordOptions on(int count) {
        threads = count;
        return this;
    }

    /** For a command that combines pairs and compares with a relation, and perhaps a spectrum. Others only scale by them. */
    public PairAndTargetOptions usedInResults(boolean spectrumToo) {
        combinesPairs = true;
        comparesSpectra = spectrumToo;
        return pairsAndTargets;
    }

    /** A record that fails the test is refused, or skipped on request, before any rule scales the suite. */
    public void requiring(Predicate<SuiteRecord> test, String fault) {
        requirements.add(reader -> reader.requiring(test, fault));
    }

    public void requiringPositive(String attribute) {
        requirements.add(reader -> reader.requiringPositive(attribute));
    }

    public TargetsAndScaling targetsAndScaling() {
        return new TargetsAndScaling(
                pairsAndTargets.spectrum().map(Target::label),
                pairsAndTargets.relation().map(Target::label),
                processing.rule());
    }

    public Optional<SuiteTable> table() {
        return suiteFile.table();
    }

    public boolean pairs() {
        return pairsAndTargets.pairs();
    }

    /** The records to analyse. Refuses, naming every bad file, unless all can be read. */
    public GivenSuite suite(List<String> arguments, Console console) {
        return read(arguments, ChannelChoice.HORIZONTAL, Optional.empty(), console);
    }

    /** With {@code skipBad}, bad files are warned of and handed back, so long as some record is left. */
    public GivenSuite suite(List<String> arguments, boolean skipBad, Console console) {
        return read(arguments, ChannelChoice.HORIZONTAL, Optional.of(skipBad), console);
    }

    /** As {@link #suite}, but vertical channels are included unless {@code --channel}, {@code --pairs} or a scaling rule says otherwise. */
    public GivenSuite everyChannel(List<String> arguments, boolean skipBad, Console console) {
        return read(arguments, ChannelChoice.ALL, Optional.of(skipBad), console);
    }

    /** For a study of an earlier release, which chose and paired records otherwise: see {@link SuiteReader#keepingTo}. */
    public void keepTo(List<String> names) {
        begunWith = names;
    }

    /** The records in files that are already in memory, by name. Nothing else is read. */
    public GivenSuite inMemory(Map<String, byte[]> files, Console console) {
        SuiteReader reader = reader(ChannelChoice.HORIZONTAL).skipBad(true);
        files.forEach((name, content) -> reader.add(name, new ByteArrayInputStream(content)));
        return new GivenSuite(reported(reader.read(), console));
    }

    /** The one record of a command that takes no more. */
    public SuiteRecord single(String argument, Console console) {
        refuseIf(
                pairs(),
                "--pairs: this command takes one record. Use 'ductile spectrum' or 'ductile sweep' for pairs.");
        GivenSuite suite = suite(argument == null ? List.of() : List.of(argument), console);
        List<SuiteRecord> records = suite.records();
        if (records.size() == 1) {
            return records.get(0);
        }
        String place = argument == null ? table().orElseThrow().toString() : argument;
        if (records.stream().map(SuiteRecord::fileName).distinct().count() > 1) {
            throw new BadInputException(place + " holds " + records.size()
                    + " records, and this command takes one. Name one file, or its component with --channel, or use"
                    + " 'ductile sweep'.");
        }
        throw new BadInputException(place + " has several channels, and this command takes one. Choose it with"
                + " --channel: "
                + records.stream()
                        .map(each -> each.channel() + (each.component().isEmpty() ? "" : " (" + each.component() + ")"))
                        .collect(Collectors.joining(", "))
                + ".");
    }

    private GivenSuite read(
            List<String> arguments, ChannelChoice byDefault, Optional<Boolean> skipBad, Console console) {
        pairsAndTargets.check();
        processing.check(pairsAndTargets.pairs());
        Optional<SuiteScaling> scaling = processing.rule().map(rule -> new SuiteScaling(rule, pairsAndTargets));
        requireUse(byDefault.equals(ChannelChoice.ALL));
        pairsAndTargets.spectrum().ifPresent(target -> warnOfTarget(target, console));
        boolean horizontal = pairsAndTargets.pairs() || scaling.isPresent();
        SuiteReader reader =
                reader(horizontal ? ChannelChoice.HORIZONTAL : byDefault).pairs(pairs());
        skipBad.ifPresent(reader::skipBad);
        table().ifPresent(reader::table);
        if (table().isEmpty() || (arguments != null && !arguments.isEmpty())) {
            RecordArguments.addTo(reader, arguments, console);
        }
        requirements.forEach(requirement -> requirement.accept(reader));
        if (scaling.filter(SuiteScaling::needsEveryRecordToMove).isPresent()
                || processing.peakOfPairs().isPresent()) {
            reader.requiring(
                    record -> record.load().peakAcceleration() > 0, "it has no motion, so it cannot be scaled");
        }
        RecordSuite suite = reported(reader.read(), console);
        if (scaling.isPresent()) {
            return scaling.get().apply(suite, threads, console);
        }
        return processing
                .peakOfPairs()
                .map(peak -> SuiteScaling.pairsToPeak(suite, peak, threads))
                .orElse(new GivenSuite(suite));
    }

    private SuiteReader reader(ChannelChoice byDefault) {
        return new SuiteReader(reading.toLibrary(), OutputFolder::ownFiles)
                .channels(channel == null ? byDefault : channel)
                .processing(processing.toLibrary())
                .keepingTo(begunWith);
    }

    private static RecordSuite reported(RecordSuite suite, Console console) {
        suite.notes().forEach(console::note);
        suite.warnings().forEach(console::warn);
        return suite;
    }

    private void warnOfTarget(TargetSpectrum target, Console console) {
        target.warnings().forEach(warning -> console.warn("--target: " + warning));
        if (!comparesSpectra && processing.rule().orElseThrow().kind() == GivenScale.Kind.PGV) {
            console.warn(
                    "--target: --scale pgv does not use it, so it changes no result and is only drawn in the figure"
                            + " scaled-suite. To scale to it, give --scale fit:LIST");
        }
    }

    /** An option that would change nothing is refused, lest it be thought to have. */
    private void requireUse(boolean listsPairs) {
        boolean byRule = processing.rule().isPresent();
        refuseIf(
                pairsAndTargets.spectrum().isPresent() && !byRule && !comparesSpectra,
                "--target: only 'ductile spectrum' compares with a spectrum. To scale to it, add --scale fit:LIST.");
        if (combinesPairs) {
            return;
        }
        refuseIf(
                pairsAndTargets.relation().isPresent(),
                "--target: only 'ductile spectrum' and 'ductile sweep' compare with a relation. Leave it out.");
        refuseIf(
                pairsAndTargets.pairs()
                        && !listsPairs
                        && !byRule
                        && processing.peakOfPairs().isEmpty(),
                "--pairs: this command analyses each half by itself, and pairs only share a scale factor. Add --scale"
                        + " RULE or --scale-pga, or use 'ductile spectrum' for RotD.");
        refuseIf(
                pairsAndTargets.namesComponents()
                        && processing
                                .rule()
                                .filter(rule -> rule.kind() == GivenScale.Kind.FIT)
                                .isEmpty(),
                "--component: in this command it only chooses what --scale fit:LIST fits. Leave it out.");
    }

    static final class Channels implements ITypeConverter<ChannelChoice> {
        @Override
        public ChannelChoice convert(String text) {
            try {
                return ChannelChoice.parse(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
