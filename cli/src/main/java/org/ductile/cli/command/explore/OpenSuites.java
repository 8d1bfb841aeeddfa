package org.ductile.cli.command.explore;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The records named on the command line, and the latest uploads. */
final class OpenSuites {
    static final String NAMED = "0";
    static final int MOST_UPLOADS_KEPT = 8;

    private final List<OpenSuite> suites = new ArrayList<>();

    OpenSuites(OpenSuite named) {
        suites.add(named);
    }

    /** Takes the place of any earlier reading of the same files. */
    synchronized void add(OpenSuite upload) {
        suites.removeIf(other -> Upload.filesOf(other.id()).equals(Upload.filesOf(upload.id())));
        suites.add(upload);
        if (suites.size() > 1 + MOST_UPLOADS_KEPT) {
            suites.remove(1);
        }
    }

    synchronized List<OpenSuite> all() {
        return List.copyOf(suites);
    }

    /** An upload's command is run in its own folder. */
    String launcherFromAnywhere() {
        String launcher = all().get(0).words().get(0);
        return launcher.contains("/")
                ? Path.of(launcher).toAbsolutePath().normalize().toString()
                : launcher;
    }

    OpenSuite askedBy(Query query) {
        String id = query.text("suite").orElse(NAMED);
        return all().stream()
                .filter(suite -> suite.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new RefusedRequestException(
                        HTTP_NOT_FOUND,
                        "Those records are no longer open: only the last " + MOST_UPLOADS_KEPT
                                + " uploads of this run are kept. Drop them on the page again."));
    }
}
