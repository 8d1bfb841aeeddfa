package org.ductile.cli.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.JsonFile;

/**
 * Joins a study's parts into whole tables. It may be killed at any moment and run again: the parts are deleted only
 * when the tables have been read back, and their digests are in study.json.
 */
public final class Merge {
    private static final int MOST_NAMED = 50;

    private final StoredStudy study;
    private final Path folder;
    private final Plan plan;
    private final List<Part> parts;
    private final boolean force;

    /** With {@code force}, another's file in a table's place is replaced. */
    public Merge(StoredStudy study, boolean force) {
        this.study = study;
        this.folder = study.folder();
        this.plan = study.plan();
        this.parts = study.parts();
        this.force = force;
    }

    /** Writes the tables and deletes the parts. Returns a tally for each table, or none if they were whole already. */
    public List<Tally> run() {
        try {
            List<Tally> tallies = study.isJoined() ? List.of() : join();
            for (Part part : parts) {
                part.delete();
                AtomicFile.deleteIfEmpty(part.directory());
            }
            AtomicFile.deleteIfEmpty(folder.resolve(Part.PARTS));
            return tallies;
        } catch (IOException e) {
            throw FailureException.writing(folder, e);
        }
    }

    private List<Tally> join() throws IOException {
        if (study.wasJoined() && !study.hasParts()) {
            throw study.changed();
        }
        List<Checkpoint> checkpoints = finishedCheckpoints();
        AtomicFile.deleteDrafts(folder);
        Digest[] digests = new Digest[plan.tables().size()];
        // results.csv is the last to appear.
        for (int table = digests.length - 1; table >= 0; table--) {
            digests[table] = joinTable(table, checkpoints);
        }
        List<Tally> tallies = IntStream.range(0, digests.length)
                .mapToObj(table -> checkpoints.stream()
                        .map(checkpoint -> checkpoint.tables().get(table).tally())
                        .reduce(Tally.EMPTY, Tally::plus))
                .toList();
        JsonFile.write(
                folder.resolve(Plan.NAME),
                plan.joinedAs(List.of(digests), tallies.get(0).cautions("rows")));
        AtomicFile.syncNames(folder);
        return tallies;
    }

    private List<Checkpoint> finishedCheckpoints() {
        List<Checkpoint> finished = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Part part : parts) {
            Optional<Checkpoint> checkpoint = part.checkpoint();
            long cases = plan.cases(part.shard());
            if (checkpoint.isEmpty()) {
                lacking.add("shard " + part.shard() + " is missing");
            } else if (checkpoint.get().cases() != cases) {
                lacking.add("shard " + part.shard() + " is unfinished ("
                        + checkpoint.get().cases() + " of " + cases + " cases)");
            } else {
                finished.add(checkpoint.get());
            }
        }
        if (!lacking.isEmpty()) {
            throw unfinished(lacking);
        }
        return finished;
    }

    private BadInputException unfinished(List<String> lacking) {
        if (plan.shards() == 1) {
            return new BadInputException(
                    "the study in " + folder + " is unfinished. Run its command again with --resume.");
        }
        int named = Math.min(lacking.size(), MOST_NAMED);
        return new BadInputException("cannot merge " + folder + ": " + String.join("; ", lacking.subList(0, named))
                + (named < lacking.size() ? "; and " + (lacking.size() - named) + " more" : "")
                + ". Run each with --shard I/" + plan.shards() + " --resume, then merge again.");
    }

    private Digest joinTable(int table, List<Checkpoint> checkpoints) throws IOException {
        Path file = study.file(table);
        List<Checkpoint.Saved> saved = checkpoints.stream()
                .map(checkpoint -> checkpoint.tables().get(table))
                .toList();
        boolean moves = parts.size() == 1;
        Digest digest = new Digest(saved.get(0).bytes(), saved.get(0).crc32());
        if (moves && digest.describes(file)) {
            return digest;
        }
        verifyPieces(table, saved);
        if (!moves) {
            digest = Digest.of(out -> interleave(table, saved, out));
        }
        if (!force && study.hasStranger(table) && !digest.describes(file)) {
            throw StoredStudy.inTheWay(file);
        }
        if (moves) {
            // No copy, so a study that fits on the disk once can be finished.
            Files.move(parts.get(0).file(table), file, StandardCopyOption.ATOMIC_MOVE);
        } else {
            AtomicFile.write(file, out -> interleave(table, saved, out));
        }
        if (!digest.describes(file)) {
            throw new IOException(file + " does not read back as it was written");
        }
        return digest;
    }

    private void verifyPieces(int table, List<Checkpoint.Saved> saved) throws IOException {
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Checkpoint.Saved piece = saved.get(i);
            part.verify(table, piece);
            List<Long> ends = piece.blockEnds();
            if (Files.size(part.file(table)) != piece.bytes()
                    || ends.size() != plan.blocks(part.shard()).size()
                    || (!ends.isEmpty() && ends.get(ends.size() - 1) != piece.bytes())) {
                throw part.damaged(part.file(table));
            }
        }
    }

    /** Takes a block from each shard in turn, as they were dealt. The first shard has the most. */
    private void interleave(int table, List<Checkpoint.Saved> saved, OutputStream out) throws IOException {
        byte[] header = plan.tables().get(table).header().getBytes(UTF_8);
        out.write(header);
        for (int round = 0; round < saved.get(0).blockEnds().size(); round++) {
            for (int shard = 0; shard < parts.size(); shard++) {
                List<Long> ends = saved.get(shard).blockEnds();
                if (round < ends.size()) {
                    long from = round == 0 ? header.length : ends.get(round - 1);
                    copy(parts.get(shard).file(table), from, ends.get(round), out);
                }
            }
        }
    }

    private static void copy(Path file, long from, long to, OutputStream out) throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            long at = from;
            while (at < to) {
                long copied = in.transferTo(at, to - at, Channels.newChannel(out));
                if (copied == 0) {
                    throw new IOException(file + " ends early");
                }
                at += copied;
            }
        }
    }
}
