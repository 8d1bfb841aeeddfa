package org.ductile.cli.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Tells a run's files from the user's. A name goes into a journal before its file is written, so even a killed run
 * can be cleared away. A finished run lists the names in run.json instead.
 */
final class OwnedFiles {
    private static final String JOURNAL = ".ductile-files";

    private final Path folder;
    private final SortedSet<String> names = new TreeSet<>();
    private boolean described;

    private OwnedFiles(Path folder) {
        this.folder = folder;
    }

    static OwnedFiles in(Path folder) {
        OwnedFiles owned = new OwnedFiles(folder);
        // In this order, since a run that finishes meanwhile moves the names from the first to the second.
        owned.readJournal();
        owned.readRunFile();
        owned.names.removeIf(name -> !owned.isInside(name));
        return owned;
    }

    static void startJournal(Path folder, List<String> names) {
        String lines = names.stream().map(name -> name + "\n").collect(Collectors.joining());
        AtomicFile.write(folder.resolve(JOURNAL), AtomicFile.Content.of(lines));
    }

    /** Whether the name stays within the folder, through no link, and fits on a line of the journal. */
    boolean isInside(String name) {
        if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
            return false;
        }
        Path relative;
        try {
            relative = Path.of(name);
        } catch (InvalidPathException notInThisLocale) {
            return false;
        }
        if (relative.getRoot() != null || relative.startsWith("..") || !relative.equals(relative.normalize())) {
            return false;
        }
        for (Path parent = relative.getParent(); parent != null; parent = parent.getParent()) {
            if (Files.isSymbolicLink(folder.resolve(parent))) {
                return false;
            }
        }
        return true;
    }

    boolean contains(String name) {
        return names.contains(name);
    }

    /** With run.json itself, and with files that are not written yet. */
    Set<Path> paths() {
        Set<Path> paths = names.stream().map(folder::resolve).collect(Collectors.toSet());
        if (described) {
            paths.add(folder.resolve(RunFile.NAME));
        }
        return paths;
    }

    void add(String name) throws IOException {
        if (names.add(name)) {
            Files.writeString(folder.resolve(JOURNAL), name + "\n", CREATE, APPEND);
        }
    }

    List<String> existing() {
        return names.stream().filter(name -> Files.exists(folder.resolve(name))).toList();
    }

    void dropJournal() throws IOException {
        Files.deleteIfExists(folder.resolve(JOURNAL));
    }

    /** Also deletes the folders that this leaves empty, unless a file that is kept belongs in them. */
    void deleteAllBut(Set<String> kept) throws IOException {
        for (String name : names) {
            if (!kept.contains(name) && !Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS)) {
                AtomicFile.delete(folder.resolve(name));
            }
        }
        Set<Path> folders = foldersOf(names);
        folders.removeAll(foldersOf(kept));
        for (Path each : folders) {
            if (Files.isDirectory(each, NOFOLLOW_LINKS)) {
                AtomicFile.deleteDrafts(each);
                AtomicFile.deleteIfEmpty(each);
            }
        }
    }

    /** Inner ones first. */
    private Set<Path> foldersOf(Set<String> files) {
        Set<Path> folders = new TreeSet<>(Comparator.reverseOrder());
        for (String name : files) {
            for (Path parent = Path.of(name).getParent(); parent != null; parent = parent.getParent()) {
                folders.add(folder.resolve(parent));
            }
        }
        return folders;
    }

    private void readJournal() {
        Path journal = folder.resolve(JOURNAL);
        try {
            if (Files.exists(journal)) {
                names.addAll(Files.readAllLines(journal));
            }
        } catch (IOException goneOrUnreadable) {
            // Files that nothing vouches for count as the user's, which is the safe side.
        }
    }

    private void readRunFile() {
        try {
            if (Files.exists(folder.resolve(RunFile.NAME))) {
                names.addAll(RunFile.read(folder).files());
                described = true;
            }
        } catch (BadInputException notDuctiles) {
            // It cannot say which files are Ductile's, so they count as the user's.
        }
    }
}
