package org.ductile.records.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.records.io.ReadOptions;

/** Records that have all been checked, in a fixed order and with distinct names. Instances are immutable. */
public final class RecordSuite {
    /**
     * A file or a record that cannot be used.
     *
     * @param name as it would have been named in results
     * @param location the path, starting as it was given
     * @param reason without the file's name
     */
    public record Skipped(String name, String location, String reason) {}

    private final List<SuiteRecord> records;
    private final List<Skipped> skipped;
    private final boolean paired;
    private final List<String> notes;
    private final List<String> warnings;

    RecordSuite(
            List<SuiteRecord> records,
            List<Skipped> skipped,
            boolean paired,
            List<String> notes,
            List<String> warnings) {
        this.records = List.copyOf(records);
        this.skipped = List.copyOf(skipped);
        this.paired = paired;
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * The horizontal channels of files, folders and archives. {@link SuiteReader} has the other choices.
     *
     * @throws SuiteException naming every file that cannot be read, or if there is no record
     */
    public static RecordSuite read(Path... places) {
        SuiteReader reader = new SuiteReader(ReadOptions.NONE);
        Stream.of(places).forEach(reader::add);
        return reader.read();
    }

    /** At least one. The halves of a pair stand side by side. */
    public List<SuiteRecord> records() {
        return records;
    }

    /** Whether the records go two at a time. */
    public boolean isPaired() {
        return paired;
    }

    /** What was skipped, which happens only on request. */
    public List<Skipped> skipped() {
        return skipped;
    }

    /** A line on what was read, and then how the files were understood and what was left out. */
    public List<String> notes() {
        return notes;
    }

    /** Reasons to doubt the records. Show them to the user. */
    public List<String> warnings() {
        return warnings;
    }

    /** This suite without the records that fail a test, nor their partners; or a refusal of them. */
    RecordSuite keeping(Predicate<SuiteRecord> test, String fault, boolean skip) {
        List<String> failed =
                records.stream().filter(test.negate()).map(SuiteRecord::name).toList();
        List<SuiteRecord> kept = new ArrayList<>();
        List<Skipped> lost = new ArrayList<>(skipped);
        List<String> said = new ArrayList<>(warnings);
        for (int i = 0; i < records.size(); i++) {
            SuiteRecord record = records.get(i);
            String partner = records.get(paired ? i ^ 1 : i).name();
            if (failed.contains(record.name()) || failed.contains(partner)) {
                String reason = failed.contains(record.name()) ? fault : Pairing.orphaned(partner);
                lost.add(new Skipped(record.name(), record.location(), reason));
                said.add("skipped " + record.name() + ": " + reason);
            } else {
                kept.add(record);
            }
        }
        if (!failed.isEmpty() && (!skip || kept.isEmpty())) {
            throw new SuiteException(String.join(", ", failed) + ": " + fault + ". Leave it out"
                    + (kept.isEmpty() ? "." : ", or add --skip-bad."));
        }
        return new RecordSuite(kept, lost, paired, notes, said);
    }

    /** This suite multiplied by a factor for each record, or for each pair. */
    public RecordSuite scaled(double... factors) {
        int sharing = paired ? 2 : 1;
        if (factors.length * sharing != records.size()) {
            throw new IllegalArgumentException(
                    "there are " + factors.length + " factors, not " + records.size() / sharing);
        }
        List<SuiteRecord> scaled = IntStream.range(0, records.size())
                .mapToObj(i -> records.get(i).scaled(factors[i / sharing]))
                .toList();
        return new RecordSuite(scaled, skipped, paired, notes, warnings);
    }
}
