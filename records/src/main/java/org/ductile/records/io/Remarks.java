package org.ductile.records.io;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the user should hear about a file that could be read. Each remark is kept once. */
final class Remarks {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    void note(String note) {
        notes.add(note);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
