package org.ductile.cli.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.JsonFile;
import org.ductile.cli.io.RunManifest;
import org.ductile.cli.report.figures.AxisScale;
import org.ductile.cli.table.ForceUnit;
import org.ductile.cli.table.LengthUnit;
import org.ductile.cli.table.Units;
import org.ductile.solver.sweep.Span;

/**
 * study.json, field for field: what a study's folder needs besides run.json to be resumed and merged.
 *
 * @param id marks the parts of this study
 * @param groupSize the number of consecutive cases that are never split between shards
 * @param tables the files that the parts are joined into
 * @param lengthUnit for the figures, as is {@code axes}
 * @param forceUnit null for the default
 * @param joined of each table once they are whole; empty until then; null if release 1.0.0 wrote the file
 * @param replaced the ids of studies that --force replaced, whose parts count for nothing; null if there are none
 * @param cautions what must be said of the joined rows beyond their status; null if nothing
 */
public record Plan(
        String id,
        long cases,
        long groupSize,
        int shards,
        List<TableFile> tables,
        LengthUnit lengthUnit,
        ForceUnit forceUnit,
        AxisScale axes,
        List<Digest> joined,
        List<String> replaced,
        List<String> cautions) {

    static final String NAME = "study.json";

    /** A CSV file of the study. */
    public record TableFile(String name, List<String> columns) {
        public String header() {
            return String.join(",", columns) + "\n";
        }

        private boolean isValid() {
            return name != null && name.matches("[a-z]+\\.csv") && columns != null;
        }
    }

    /** The plan of a study that has not begun. */
    public Plan(
            String id, long cases, long groupSize, int shards, List<TableFile> tables, Units units, AxisScale axes) {
        this(
                id,
                cases,
                groupSize,
                shards,
                tables,
                units.length(),
                units.force() == Units.DEFAULT.force() ? null : units.force(),
                axes,
                List.of(),
                null,
                null);
    }

    public List<String> warnings() {
        return cautions == null ? List.of() : cautions;
    }

    public Units units() {
        return new Units(lengthUnit, forceUnit == null ? Units.DEFAULT.force() : forceUnit);
    }

    /** The same on any machine, so that a shard can be run elsewhere and copied in. It is only ever compared. */
    public static String idOf(RunManifest run, List<TableFile> tables) {
        StringBuilder text = new StringBuilder(run.command()).append(run.options());
        for (RunManifest.Input record : run.records()) {
            text.append('\n').append(record.name()).append(record.sha256());
        }
        tables.forEach(table -> text.append(table.header()));
        return UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8)).toString();
    }

    static Plan read(Path folder) {
        Path file = folder.resolve(NAME);
        String remedy = ". Name the --out folder of a sweep, spectrum or ida, or run that again with --force.";
        Plan plan = JsonFile.read(file, Plan.class, remedy);
        if (!plan.hasEveryField()) {
            throw new BadInputException(file + " is damaged" + remedy);
        }
        return plan;
    }

    public List<Span> blocks(Shard shard) {
        return shard.blocks(cases, groupSize);
    }

    public long cases(Shard shard) {
        return blocks(shard).stream().mapToLong(Span::size).sum();
    }

    Plan joinedAs(List<Digest> digests, List<String> said) {
        return new Plan(
                id,
                cases,
                groupSize,
                shards,
                tables,
                lengthUnit,
                forceUnit,
                axes,
                digests,
                null,
                said.isEmpty() ? null : said);
    }

    /** Each shard clears its own part of the earlier study, since only it knows that it has not begun. */
    Plan replacing(Plan earlier) {
        SortedSet<String> ids = new TreeSet<>(earlier.replaced == null ? List.of() : earlier.replaced);
        ids.add(earlier.id);
        ids.remove(id);
        return new Plan(
                id, cases, groupSize, shards, tables, lengthUnit, forceUnit, axes, joined, List.copyOf(ids), cautions);
    }

    boolean replaces(String study) {
        return replaced != null && replaced.contains(study);
    }

    boolean hasDigests() {
        return joined != null && !joined.isEmpty();
    }

    private boolean hasEveryField() {
        return id != null
                && groupSize > 0
                && cases >= groupSize
                && shards > 0
                && shards <= Shard.MOST
                && lengthUnit != null
                && axes != null
                && tables != null
                && !tables.isEmpty()
                && (!hasDigests() || (joined.size() == tables.size() && !joined.contains(null)))
                && tables.stream().allMatch(table -> table != null && table.isValid());
    }
}
