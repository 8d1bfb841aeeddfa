package org.ductile.records.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private final RecordFinder finder;
    private final Intake<Checked> intake;
    private long spareBytes;

    FileCheck(RecordFinder finder, Intake<Checked> intake, long spareBytes) {
        this.finder = finder;
        this.intake = intake;
        this.spareBytes = spareBytes;
    }

    /** @throws SuiteException if the file is read, but the choice or the processing does not suit it */
    void offer(RecordSource source, boolean builtIn, ReadOptions options, ChannelChoice choice, Processing processing) {
        Optional<RecordFile> file = builtIn ? Optional.empty() : finder.read(source, options);
        if (file.isEmpty() && !builtIn) {
            return;
        }
        String name = finder.name(source);
        List<Channel> channels = file.map(RecordFile::channels)
                .orElseGet(() -> List.of(new Channel(1, "N-S", false, Records.elCentro())));
        Notices ofFile = new Notices();
        List<Offer<Checked>> offers = new ArrayList<>();
        for (Channel channel : choice.select(channels, source.isNamed())) {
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
                    file.map(each -> each.origin(channel)).orElse(Origin.UNKNOWN));
            Accelerogram processed = processing.apply(
                    channel.record(), note -> ofFile.note(name, note), warning -> ofFile.warn(name, warning));
            Supplier<Accelerogram> loader =
                    builtIn || makeRoomFor(processed) ? () -> processed : () -> processing.apply(read.readAgain());
            SuiteRecord record = new SuiteRecord(read, processed.size(), loader);
            offers.add(new Offer<>(
                    read.name(), read.origin(), new Checked(record, ReadSummary.Facts.of(channel.record()))));
        }
        file.filter(any -> !offers.isEmpty()).ifPresent(used -> {
            used.notes().forEach(note -> ofFile.note(name, note));
            used.warnings().stream()
                    .filter(warning -> !(processing.removesOffsets()
                            && used.offsetWarnings().contains(warning)))
                    .forEach(warning -> ofFile.warn(name, warning));
        });
        if (builtIn && !options.equals(ReadOptions.NONE)) {
            ofFile.warn(name, "the options for reading files, such as --dt and --units, do not apply to it");
        }
        choice.leftOut(channels, offers.isEmpty()).forEach(note -> ofFile.note(name, note));
        intake.offer(source, offers, ofFile);
    }

    private boolean makeRoomFor(Accelerogram record) {
        long bytes = (long) record.size() * Double.BYTES * (record.step().isPresent() ? 1 : 2);
        boolean fits = bytes <= spareBytes;
        spareBytes -= fits ? bytes : 0;
        return fits;
    }
}
