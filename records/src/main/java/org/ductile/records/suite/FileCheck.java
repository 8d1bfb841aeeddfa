package org.ductile.records.suite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ductile.records.Accelerogram;
import org.ductile.records.Records;
import org.ductile.records.io.Channel;
import org.ductile.records.io.Origin;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.RecordFile;
import org.ductile.records.io.RecordFinder;
import org.ductile.records.io.RecordSource;
import org.ductile.records.io.internal.download.Intake;
import org.ductile.records.io.internal.download.Intake.Offer;
import org.ductile.records.io.internal.download.Notices;

/** Reads one file after another, processes its chosen channels, and keeps their samples while there is room. */
final class FileCheck {
    /** Of the built-in record's table, which a test checks. Hashing it here would slow every start. */
    private static final String EL_CENTRO_SHA256 = "d159070cffaa14e5419b89f99b267232618c124a949c446c0f36a562443604e8";

    record Checked(SuiteRecord record, ReadSummary.Facts asRead) {}

    /** What a suite does to every file, unless the file's row says otherwise. */
    record Defaults(ReadOptions options, ChannelChoice choice, Processing processing) {}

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
        Listing first = rows.get(0);
        for (Listing row : rows) {
            requireOne(row.step().equals(first.step()) && row.unit().equals(first.unit()), first, row, "step or unit");
        }
        ReadOptions options = first.over(defaults.options);
        Optional<RecordFile> file = builtIn ? Optional.empty() : finder.read(source, options);
        if (file.isEmpty() && !builtIn) {
            return;
        }
        String name = finder.name(source);
        List<Channel> channels = file.map(RecordFile::channels)
                .orElseGet(() -> List.of(new Channel(1, "N-S", false, Records.elCentro())));
        if (!builtIn && described.couldListTheOthers(channels.get(0).record().size())) {
            described.asListOfRecords(source).ifPresent(refusal -> {
                throw new SuiteException(refusal);
            });
        }
        Notices ofFile = new Notices();
        List<Offer<Checked>> offers = new ArrayList<>();
        chosen(channels, rows, source.isNamed()).forEach((channel, row) -> {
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
        file.filter(any -> !offers.isEmpty()).ifPresent(used -> {
            used.notes().forEach(note -> ofFile.note(name, note));
            used.warnings().stream()
                    .filter(warning -> !(defaults.processing.removesOffsets()
                            && used.offsetWarnings().contains(warning)))
                    .forEach(warning -> ofFile.warn(name, first.attributed(warning)));
        });
        if (builtIn && !options.equals(ReadOptions.NONE)) {
            ofFile.warn(name, "the options for reading files, such as --dt and --units, do not apply to it");
        }
        first.channel()
                .orElse(defaults.choice)
                .leftOut(channels, offers.isEmpty())
                .forEach(note -> ofFile.note(name, note));
        intake.offer(source, offers, ofFile);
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
                new SuiteRecord(read, done.record().size(), done.startMoved(), loader), ReadSummary.Facts.of(original));
    }

    private boolean makeRoomFor(Accelerogram record) {
        long bytes = (long) record.size() * Double.BYTES * (record.step().isPresent() ? 1 : 2);
        boolean fits = bytes <= spareBytes;
        spareBytes -= fits ? bytes : 0;
        return fits;
    }
}
