package org.ductile.records.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.records.RecordPair;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.internal.download.Notices;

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

    /** The names of the records, or of the pairs. */
    public List<String> names() {
        return IntStream.range(0, paired ? records.size() / 2 : records.size())
                .mapToObj(i -> paired
                        ? RecordPair.name(
                                records.get(2 * i).name(),
                                records.get(2 * i + 1).name())
                        : records.get(i).name())
                .toList();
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

    /**
     * The names of the attributes that are stated: the suite file's other columns, those of PEER's table, and {@code
     * folder}.
     */
    public List<String> statedAttributes() {
        return records.stream()
                .flatMap(record -> record.read().listing().attributes().keySet().stream())
                .filter(name -> !Measures.BY_NAME.containsKey(name))
                .distinct()
                .sorted(Comparator.comparing(Descriptions.FOLDER::equals))
                .toList();
    }

    /** The names of the intensity measures, such as {@code pga_g}, which are those of the processed records. */
    public static List<String> measuredAttributes() {
        return List.copyOf(Measures.BY_NAME.keySet());
    }

    /**
     * An attribute of each record, or of each pair. A pair has the geometric mean of its halves' numbers.
     *
     * @throws SuiteException if it is neither stated nor measured
     */
    public Attribute attribute(String name) {
        String key = Attribute.among(
                name,
                Stream.concat(statedAttributes().stream(), measuredAttributes().stream())
                        .toList());
        int sharing = paired ? 2 : 1;
        return Attribute.joining(
                key,
                IntStream.range(0, records.size() / sharing)
                        .mapToObj(i -> records.subList(sharing * i, sharing * (i + 1)).stream()
                                .map(record -> record.attribute(key))
                                .toList())
                        .toList());
    }

    /** The same records, each by itself. */
    public RecordSuite unpaired() {
        return new RecordSuite(records, skipped, false, notes, warnings);
    }

    /** This suite without the records that fail a test, nor their partners; or a refusal of them. */
    RecordSuite keeping(IntPredicate test, String fault, boolean skip) {
        Set<String> failed = IntStream.range(0, records.size())
                .filter(test.negate())
                .mapToObj(i -> records.get(i).name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<SuiteRecord> kept = new ArrayList<>();
        List<Skipped> lost = new ArrayList<>(skipped);
        Notices said = new Notices();
        for (int i = 0; i < records.size(); i++) {
            SuiteRecord record = records.get(i);
            String partner = records.get(paired ? i ^ 1 : i).name();
            if (failed.contains(record.name()) || failed.contains(partner)) {
                String reason = failed.contains(record.name()) ? fault : Pairing.orphaned(partner);
                lost.add(new Skipped(record.name(), record.location(), reason));
                said.warn(record.name(), reason);
            } else {
                kept.add(record);
            }
        }
        if (!failed.isEmpty() && (!skip || kept.isEmpty())) {
            throw new SuiteException(String.join(", ", failed) + ": " + fault + ". Leave "
                    + (failed.size() == 1 ? "it" : "them") + (kept.isEmpty() ? " out." : " out, or add --skip-bad."));
        }
        Stream<String> more = said.warnings(true).stream().map(warning -> "skipped " + warning);
        return new RecordSuite(
                kept,
                lost,
                paired,
                notes,
                Stream.concat(warnings.stream(), more).toList());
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
