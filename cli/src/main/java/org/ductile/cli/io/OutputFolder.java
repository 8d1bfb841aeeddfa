package org.ductile.cli.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The folder of one run. Write the numbers, then the figures, then call {@link #finish}. */
public final class OutputFolder implements AutoCloseable {
    public static final String RESULTS = "results.csv";
    public static final String CURVES = "curves.csv";
    public static final String SKIPPED = "skipped.csv";
    public static final String ATTRIBUTES = "attributes.csv";
    public static final String SCALING = "scaling.csv";
    public static final String SCALED_SPECTRA = "scaled-spectra.csv";
    public static final String REPORT = "report.html";

    private static final String REMEDY = " Add --force to replace that, or name another folder.";

    private final FolderLock lock;
    private final RunManifest manifest;
    private final OwnedFiles owned;
    private final boolean force;

    private OutputFolder(FolderLock lock, RunManifest manifest, OwnedFiles owned, boolean force) {
        this.lock = lock;
        this.manifest = manifest;
        this.owned = owned;
        this.force = force;
    }

    /** Starts a run. With {@code force} it first deletes the files of the run that was there, and no others. */
    public static OutputFolder create(Path path, RunManifest manifest, boolean force) {
        FolderLock lock = FolderLock.whole(path);
        try {
            FolderSetUp setUp = new FolderSetUp(path, manifest, Map.of(), List.of(), List.of());
            if (force) {
                setUp.replace();
            } else {
                requireNoRun(path);
                requireRoom(path, List.of(RESULTS, REPORT)::contains, false);
                if (!setUp.take()) {
                    throw taken(path);
                }
            }
            return new OutputFolder(lock, manifest, OwnedFiles.in(path), force);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Goes on with the run that is in the folder. Closing the folder frees the lock. */
    public static OutputFolder reopen(FolderLock lock, boolean force) {
        return new OutputFolder(lock, RunFile.read(lock.folder()).manifest(), OwnedFiles.in(lock.folder()), force);
    }

    /**
     * Whether a file at any depth in this folder was written by the run that the folder holds, if it holds one. List
     * the folder before calling this: a run names each file before it writes it. Hidden files are not known here.
     */
    public static Predicate<Path> ownFiles(Path folder) {
        Set<Path> own = OwnedFiles.in(folder.toAbsolutePath().normalize()).paths();
        return file -> own.contains(file.toAbsolutePath().normalize());
    }

    /** Refuses a folder that holds a run. */
    public static void requireNoRun(Path path) {
        if (Files.exists(path.resolve(RunFile.NAME))) {
            throw taken(path);
        }
    }

    /**
     * Refuses, before any work is done, a folder in which a file of the user's is in the way. It writes nothing.
     *
     * @param needed whether the run may write a file of this name, such as a.png or b/c.csv
     */
    public static void requireRoom(Path path, Predicate<String> needed, boolean force) {
        FolderLock.requireUsable(path);
        List<String> present = namesIn(path, "", needed);
        if (present.isEmpty()) {
            return;
        }
        OwnedFiles owned = OwnedFiles.in(path);
        for (String name : present) {
            if (Files.isDirectory(path.resolve(name), NOFOLLOW_LINKS)) {
                throw new BadInputException("--out: " + path.resolve(name)
                        + " is a folder, where a file must go. Move it away, or name another folder.");
            }
            if (!force && !owned.contains(name)) {
                throw clash(path, name);
            }
        }
    }

    public Path path() {
        return lock.folder();
    }

    public RunManifest manifest() {
        return manifest;
    }

    /** Whether this run has written such a file. */
    public synchronized boolean has(String name) {
        return owned.contains(name) && Files.exists(path().resolve(name));
    }

    /** Marks a file as this run's, for a caller that writes it itself. The name may have folders, as in a/b.csv. */
    public synchronized Path claim(String name) {
        Path file = path().resolve(name);
        if (!owned.isInside(name)) {
            throw new BadInputException("--out: " + file + " would lie outside " + path() + ". Name another folder.");
        }
        if (!force && !owned.contains(name) && Files.exists(file, NOFOLLOW_LINKS)) {
            throw clash(path(), name);
        }
        if (!owned.contains(name) && Files.exists(file)) {
            FolderSetUp.refuseToDeleteInput(path(), List.of(name), manifest);
        }
        try {
            owned.add(name);
            if (!Files.isDirectory(file.getParent())) {
                Files.createDirectories(file.getParent());
            }
        } catch (IOException e) {
            throw FailureException.writing(file, e);
        }
        return file;
    }

    public void write(String name, AtomicFile.Content content) {
        AtomicFile.write(claim(name), content);
    }

    /** The names of this run's files so far, in order. */
    public synchronized List<String> files() {
        return owned.existing();
    }

    /** Refuses, before anything is written, a name that a file of the user's has. */
    public synchronized void requireFree(String name) {
        if (!force && !owned.contains(name) && Files.exists(path().resolve(name), NOFOLLOW_LINKS)) {
            throw new BadInputException(
                    path().resolve(name) + " is not Ductile's. Move it away, or add --force to replace it.");
        }
    }

    public void writeText(String name, CharSequence text) {
        write(name, AtomicFile.Content.of(text));
    }

    /** Records in run.json that the run is complete. */
    public synchronized void finish() {
        RunFile.of(manifest, true, owned.existing()).write(path());
        try {
            owned.dropJournal();
            AtomicFile.deleteDrafts(path());
        } catch (IOException e) {
            throw FailureException.writing(path(), e);
        }
    }

    @Override
    public void close() {
        lock.close();
    }

    /** Descends only into a folder whose name, with a slash, is needed. */
    private static List<String> namesIn(Path path, String prefix, Predicate<String> needed) {
        try (Stream<Path> entries = Files.list(path.resolve(prefix))) {
            return entries.map(entry -> prefix + entry.getFileName())
                    .sorted()
                    .flatMap(name -> needed.test(name + "/") && Files.isDirectory(path.resolve(name))
                            ? namesIn(path, name + "/", needed).stream()
                            : Stream.of(name).filter(needed))
                    .toList();
        } catch (NoSuchFileException notMadeYet) {
            return List.of();
        } catch (IOException e) {
            throw new BadInputException(
                    "--out: cannot list " + path + ": " + FailureException.reason(e) + ". Name another folder.", e);
        }
    }

    private static BadInputException taken(Path path) {
        return new BadInputException("--out: " + path + " holds the output of another run." + REMEDY);
    }

    private static BadInputException clash(Path path, String name) {
        return new BadInputException("--out: " + path + " already has a " + name + "." + REMEDY);
    }
}
