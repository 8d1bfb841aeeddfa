package org.ductile.cli.study.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.io.FolderLock;
import org.ductile.cli.io.FolderSetUp;
import org.ductile.cli.io.JsonFile;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.io.RunManifest;

/**
 * Decides, from what a folder holds, whether a shard starts, goes on or is refused.
 *
 * @param resume go on with the same study
 * @param force replace another run; without {@code resume}, also this shard's earlier work
 */
public record PartOpener(Path folder, RunManifest manifest, Plan plan, boolean resume, boolean force, Console console) {
    /**
     * Returns the shard's writer, or nothing if the study has no case left to do.
     *
     * @param others the study's other files, by name, that are known from the start
     */
    @SuppressWarnings("try") // The turn is held, not used.
    public Optional<PartWriter> open(Shard shard, Map<String, AtomicFile.Content> others) {
        FolderLock lock;
        try (FolderLock turn = FolderLock.inTurn(folder)) {
            if (!prepare(others)) {
                return Optional.empty();
            }
            lock = FolderLock.part(folder, shard.index());
        }
        try {
            return writer(shard, lock);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Whether {@link #open} would delete another run, or this shard's earlier work, and start from nothing. */
    public boolean replacesARun() {
        if (!force || !Files.exists(folder.resolve(RunFile.NAME))) {
            return false;
        }
        try {
            return !resume
                    || !Differences.between(RunFile.read(folder).manifest(), manifest)
                            .isEmpty();
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** Leaves this study in the folder, or refuses. Returns false if its tables are whole already. */
    private boolean prepare(Map<String, AtomicFile.Content> others) {
        // In this order, since another shard may be writing them, in the other.
        boolean planned = Files.exists(folder.resolve(Plan.NAME));
        if (!force && !Files.exists(folder.resolve(RunFile.NAME))) {
            if (planned) {
                throw new BadInputException("--out: " + folder + " holds a study whose " + RunFile.NAME
                        + " is missing. Put that back, name another folder, or add --force to start afresh.");
            }
            setUp(plan, others).take();
        }
        if (force && !resume && plan.shards() == 1) {
            return replaceIdleRun(others);
        }
        try {
            RunFile run = RunFile.read(folder);
            requireSameStudy(run.manifest());
            if (!run.isBeingReplaced()) {
                if (!run.complete() && !Files.exists(folder.resolve(Plan.NAME))) {
                    setUp(plan, others).fill();
                }
                return hasWorkLeft(new StoredStudy(folder, run, Plan.read(folder)));
            }
        } catch (BadInputException e) {
            if (!force) {
                throw e;
            }
            return replaceIdleRun(others);
        }
        // A shard with --force began to make way for this study. It may be at work still, or have been killed.
        if (!force) {
            storedPlan().filter(stored -> stored.id().equals(plan.id())).ifPresent(this::requireSameShards);
        }
        return replace(others);
    }

    private boolean replaceIdleRun(Map<String, AtomicFile.Content> others) {
        FolderLock.whole(folder).close();
        return replace(others);
    }

    private boolean replace(Map<String, AtomicFile.Content> others) {
        setUp(storedPlan().map(plan::replacing).orElse(plan), others).replace();
        return true;
    }

    /** Each refusal here is one that --force answers by starting afresh. */
    private boolean hasWorkLeft(StoredStudy stored) {
        boolean joined = stored.isJoined();
        if (!resume && (joined || stored.run().complete())) {
            throw new BadInputException("--out: " + folder + " holds this study, finished."
                    + " Add --resume to keep its numbers, or --force to start again, or name another folder.");
        }
        if (joined) {
            return false;
        }
        if (stored.wasJoined() && !stored.hasParts() && stored.stranger().isPresent()) {
            throw stored.changed();
        }
        requireSameShards(stored.plan());
        requireItsOwnPlan(stored);
        if (stored.plan().cases() != plan.cases() || stored.plan().groupSize() != plan.groupSize()) {
            throw new BadInputException("--out: this Ductile does not divide the study in " + folder
                    + " into the same cases. Go on with the Ductile that started it, or add --force to start afresh.");
        }
        String started = stored.run().programVersion();
        if (!started.equals(manifest.programVersion())) {
            console.warn("Ductile " + started + " started this study, and " + manifest.programVersion()
                    + " goes on with it. Their digits may differ within the tolerance.");
            stored.warnOfResiduals(console);
        }
        return true;
    }

    private Optional<PartWriter> writer(Shard shard, FolderLock lock) {
        // A slower shard may be setting the folder up once more, which StoredStudy.read would refuse.
        StoredStudy stored = new StoredStudy(folder, RunFile.read(folder), Plan.read(folder));
        requireSameStudy(stored.run().manifest());
        requireItsOwnPlan(stored);
        Part part = new Part(folder, stored.plan(), shard);
        try {
            boolean started = (resume || !force) && part.checkpoint().isPresent();
            if (started && !resume) {
                throw new BadInputException("--out: " + folder + " holds saved work of "
                        + (shard.count() == 1 ? "this study" : "shard " + shard)
                        + ". Add --resume to go on with it, or --force to start again.");
            }
            if (started && shard.count() == 1 && part.isFinished()) {
                // Its files may have become the tables already.
                lock.close();
                return Optional.empty();
            }
            if (!force) {
                stored.stranger().ifPresent(file -> {
                    throw StoredStudy.inTheWay(file);
                });
            }
            if (!started) {
                part.delete();
            }
            return Optional.of(new PartWriter(part, lock));
        } catch (IOException e) {
            throw FailureException.writing(part.directory(), e);
        }
    }

    private void requireSameStudy(RunManifest stored) {
        List<String> differences = Differences.between(stored, manifest);
        if (!differences.isEmpty()) {
            throw new BadInputException("--out: " + folder + " holds another study: " + String.join("; ", differences)
                    + ". Give the same options and records, name another folder, or add --force to replace it."
                    + (stored.isOfEarlierRelease()
                            ? " If they are the same, finish it with Ductile " + stored.programVersion()
                                    + ", which read them otherwise."
                            : ""));
        }
    }

    /** Two studies that were forced into a folder at once can leave a file each. Another release has other ids. */
    private void requireItsOwnPlan(StoredStudy stored) {
        if (stored.run().options().equals(manifest.options())
                && stored.plan().tables().equals(plan.tables())
                && !stored.plan().id().equals(plan.id())) {
            throw new BadInputException("--out: the " + Plan.NAME + " and " + RunFile.NAME + " in " + folder
                    + " are of different studies. Name another folder, or add --force to start afresh.");
        }
    }

    private void requireSameShards(Plan stored) {
        int shards = stored.shards();
        if (shards != plan.shards()) {
            throw new BadInputException("--shard: the study in " + folder
                    + (shards == 1
                            ? " was started without shards. Leave out --shard"
                            : " has " + shards + " shards, not " + plan.shards() + ". Give --shard I/" + shards
                                    + ", or submit the whole job array again")
                    + ", or add --force to start afresh.");
        }
    }

    private Optional<Plan> storedPlan() {
        try {
            return Optional.of(Plan.read(folder));
        } catch (BadInputException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private FolderSetUp setUp(Plan written, Map<String, AtomicFile.Content> others) {
        Map<String, AtomicFile.Content> first = new LinkedHashMap<>(others);
        // Last, since a folder that has it is ready for work.
        first.put(Plan.NAME, JsonFile.content(written));
        List<String> parts = new ArrayList<>();
        Part.all(folder, plan).forEach(part -> parts.addAll(part.names()));
        return new FolderSetUp(
                folder,
                manifest,
                first,
                parts,
                plan.tables().stream().map(Plan.TableFile::name).toList());
    }
}
