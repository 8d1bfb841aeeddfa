package org.ductile.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes a folder ready for a run. The shards of a study do this at once and without locks, so each step may be repeated
 * at any later time by a slower shard: it writes the same bytes again, and deletes nothing that a shard writes.
 *
 * @param first the files that the run starts with, in the order in which they must appear
 * @param parts the files that shards write, which a faster one may have begun
 * @param last the files that appear only after every shard has ended
 */
public record FolderSetUp(
        Path folder,
        RunManifest manifest,
        Map<String, AtomicFile.Content> first,
        List<String> parts,
        List<String> last) {

    /** Takes a folder that holds no run. False if it holds one, as when another process was quicker. */
    public boolean take() {
        return RunFile.of(manifest, false, List.of()).create(folder);
    }

    /** Adds whatever a folder that was taken for this run still lacks. */
    public void fill() {
        OwnedFiles.startJournal(folder, names());
        first.forEach((name, content) -> AtomicFile.create(folder.resolve(name), content));
    }

    /** Deletes the files of the run that was there, and any others whose names this one needs. */
    public void replace() {
        OwnedFiles earlier = OwnedFiles.in(folder);
        List<String> leaving = new ArrayList<>(earlier.existing());
        refuseToDeleteInput(folder, leaving, manifest);
        refuseToDeleteInput(folder, names(), manifest);
        try {
            leaving.add(RunFile.NAME);
            // From here on the old results are not whole, whatever happens to this process.
            RunFile.of(manifest, false, leaving).write(folder);
            Set<String> kept = new HashSet<>(parts);
            kept.addAll(first.keySet());
            kept.add(RunFile.NAME);
            earlier.deleteAllBut(kept);
            for (String name : last) {
                AtomicFile.delete(folder.resolve(name));
            }
        } catch (IOException e) {
            throw FailureException.writing(folder, e);
        }
        OwnedFiles.startJournal(folder, names());
        first.forEach((name, content) -> AtomicFile.write(folder.resolve(name), content));
        RunFile.of(manifest, false, List.of()).write(folder);
    }

    private List<String> names() {
        List<String> names = new ArrayList<>(last);
        names.addAll(parts);
        names.addAll(first.keySet());
        return names;
    }

    static void refuseToDeleteInput(Path folder, List<String> names, RunManifest manifest) {
        try {
            Path real = folder.toRealPath();
            Set<Path> doomed = names.stream().map(real::resolve).collect(Collectors.toSet());
            for (RunManifest.Input input : manifest.records()) {
                Path source = Path.of(input.source());
                if (!doomed.isEmpty() && Files.exists(source) && doomed.contains(source.toRealPath())) {
                    throw BadInputException.inputInTheWay(input.source());
                }
            }
        } catch (IOException e) {
            throw FailureException.writing(folder, e);
        }
    }
}
