package org.ductile.records.suite;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.records.io.Channel;
import org.ductile.records.io.Layout;
import org.ductile.records.io.Origin;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.RecordFile;
import org.ductile.records.io.RecordFinder;
import org.ductile.records.io.RecordSource;
import org.ductile.records.io.TextDecoder;
import org.ductile.records.io.internal.download.Intake;
import org.ductile.records.io.internal.download.Intake.Offer;
import org.ductile.records.io.internal.download.Notices;

/** Reads one file after another, processes its chosen channels, and keeps their samples while there is room. */
final class FileCheck {
    /** Of the built-in record's table, which a test checks. Hashing it here would slow every start. */
    private static final String EL_CENTRO_SHA256 = "d159070cffaa14e5419b89f99b267232618c124a949c446c0f36a562443604e8";

    static final String AGAIN = " To mend that, run the study again with --force and without --resume.";
    private static final String KEPT =
            ", but kept since an earlier release began the study with it, so the statistics are wrong." + AGAIN;

    record Checked(SuiteRecord record, ReadSummary.Facts asRead) {}

    /** What a suite does to every file, unless the file's row says otherwise or a resumed study was begun with it. */
    record Defaults(ReadOptions options, ChannelChoice choice, Processing processing, Set<String> begunWith) {}

    private final RecordFinder finder;
    private final Intake<Checked> intake;
    private final Defaults defaults;
    private long spareBytes;

    FileCheck(RecordFinder finder, Intake<Checked> intake, Defaults defaults, long spareBytes) {
        this.finder = finder;
        this.intake = intake;
        this.defaults = defaults;
        this.spareBytes = spareBytes;
    }

    /** @throws SuiteException if its rows, the choice or the processing do not suit the file */
    void offer(RecordSource source, boolean builtIn, Descriptions described) {
        List<Listing> rows = described.of(source);
        Listing first = agreeing(rows);
        String name = asBegun(finder.name(source), defaults.begunWith);
        boolean begun = Stream.of(name, name + "#1").anyMatch(defaults.begunWith::contains);
        ReadOptions given = first.over(defaults.options);
        ReadOptions options = begun ? thatRead(source, given) : given;
        Optional<RecordFile> file = builtIn ? Optional.empty() : finder.read(source, options);
        if (file.isEmpty() && !builtIn) {
            return;
        }
        List<Channel> channels = file.map(RecordFile::channels)
                .orElseGet(() -> List.of(new Channel(1, "N-S", false, Records.elCentro())));
        if (!builtIn
                && !begun
                && described.couldListTheOthers(channels.get(0).record().size())) {
            described.asListOfRecords(source).ifPresent(refusal -> {
                throw new SuiteException(refusal);
            });
        }
        Notices ofFile = new Notices();
        if (!options.equals(given)) {
            ofFile.warn(name, "no ground motion" + KEPT);
        }
        List<Offer<Checked>> offers = new ArrayList<>();
        Map<Channel, Listing> chosen = chosen(channels, rows, source.isNamed());
        keepAsBegun(name, channels, chosen, first, ofFile);
        chosen.forEach((channel, row) -> {
            ReadChannel read = new ReadChannel(
                    Intake.name(name, channels, channel),
                    name,
                    source,
                    options,
                    file.map(each -> each.format().id()).orElse("built-in"),
                    file.map(RecordFile::sha256).orElse(EL_CENTRO_SHA256),
                    channel.number(),
                    channel.label(),
                    channel.vertical(),
                    file.map(each -> each.origin(channel)).orElse(Origin.UNKNOWN),
                    channel.record().time(0),
                    channel.record().duration(),
                    row,
                    defaults.processing.times(row.scale()));
            offers.add(new Offer<>(read.name(), read.origin(), processed(read, channel.record(), builtIn, ofFile)));
        });
        file.filter(any -> !offers.isEmpty()).ifPresent(used -> passOnRemarks(used, name, first, ofFile));
        if (builtIn && !options.equals(ReadOptions.NONE)) {
            ofFile.warn(name, "the options for reading files, such as --dt and --units, do not apply to it");
        }
        List<Channel> others = channels.stream()
                .filter(channel -> !chosen.containsKey(channel))
                .toList();
        first.channel()
                .orElse(defaults.choice)
                .leftOut(others, offers.isEmpty())
                .forEach(note -> ofFile.note(name, note));
        intake.offer(source, offers, ofFile);
    }

    /** An earlier release took a zip's CP437 names for Windows text, and a study keeps the names that it began with. */
    static String asBegun(String name, Set<String> begunWith) {
        if (begunWith.isEmpty() || begunWith.contains(name) || begunWith.contains(name + "#1")) {
            return name;
        }
        String earlier = TextDecoder.decode(name.getBytes(Charset.forName("IBM437")));
        return begunWith.stream().anyMatch(begun -> begun.equals(earlier) || begun.startsWith(earlier + "#"))
                ? earlier
                : name;
    }

    private static Listing agreeing(List<Listing> rows) {
        Listing first = rows.get(0);
        for (Listing row : rows) {
            requireOne(row.step().equals(first.step()) && row.unit().equals(first.unit()), first, row, "step or unit");
        }
        return first;
    }

    private void passOnRemarks(RecordFile file, String name, Listing row, Notices ofFile) {
        file.notes().forEach(note -> ofFile.note(name, note));
        file.warnings().stream()
                .filter(warning -> !(defaults.processing.removesOffsets()
                        && file.offsetWarnings().contains(warning)))
                .forEach(warning -> ofFile.warn(name, row.attributed(warning)));
    }

    private void keepAsBegun(
            String name, List<Channel> channels, Map<Channel, Listing> chosen, Listing row, Notices ofFile) {
        for (Channel channel : channels) {
            String record = Intake.name(name, channels, channel);
            if (defaults.begunWith.contains(record) && chosen.putIfAbsent(channel, row) == null) {
                ofFile.warn(record, (channel.vertical() ? "vertical" : "not of this --channel") + KEPT);
            }
        }
    }

    /** An earlier release took some spectra and lists of times for motions. Their layout makes them so again. */
    private static ReadOptions thatRead(RecordSource source, ReadOptions given) {
        return Stream.concat(
                        Stream.of(given),
                        Stream.of("acc", "time,acc", "time,acc,acc")
                                .map(Layout::parse)
                                .map(given::withLayout))
                .filter(options -> new RecordFinder(options).read(source).isPresent())
                .findFirst()
                .orElse(given);
    }

    private Map<Channel, Listing> chosen(List<Channel> channels, List<Listing> rows, boolean fileIsNamed) {
        Map<Channel, Listing> chosen = new TreeMap<>(Comparator.comparingInt(Channel::number));
        for (Listing row : rows) {
            for (Channel channel : row.channel().orElse(defaults.choice).select(channels, fileIsNamed)) {
                Listing other = chosen.put(channel, row);
                requireOne(other == null, other, row, "row");
            }
        }
        return chosen;
    }

    private static void requireOne(boolean met, Listing one, Listing other, String what) {
        if (!met) {
            throw new SuiteException("lines " + one.line() + " and " + other.line()
                    + " of the suite file both describe it; give it one " + what);
        }
    }

    private Checked processed(ReadChannel read, Accelerogram original, boolean builtIn, Notices ofFile) {
        Processing steps = read.processing();
        Processing.Processed done = steps.apply(
                original, note -> ofFile.note(read.fileName(), note), warning -> ofFile.warn(read.fileName(), warning));
        if (steps.setsPeak() && read.listing().scale() != 1) {
            ofFile.warn(read.fileName(), "--scale-pga sets its size, whatever its scale in the suite file");
        }
        Supplier<Accelerogram> loader = builtIn || makeRoomFor(done.record())
                ? done::record
                : () -> steps.apply(read.readAgain()).record();
        return new Checked(
                new SuiteRecord(read, done.record().size(), done.record().duration(), done.startMoved(), loader),
                ReadSummary.Facts.of(original));
    }

    private boolean makeRoomFor(Accelerogram record) {
        long bytes = (long) record.size() * Double.BYTES * (record.step().isPresent() ? 1 : 2);
        boolean fits = bytes <= spareBytes;
        spareBytes -= fits ? bytes : 0;
        return fits;
    }
}
