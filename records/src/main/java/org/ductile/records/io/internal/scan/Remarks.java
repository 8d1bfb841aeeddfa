package org.ductile.records.io.internal.scan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the user should hear about a file that could be read. Each remark is kept once. */
public final class Remarks {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> ofOffsets = new LinkedHashSet<>();

    public void note(String note) {
        notes.add(note);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** A warning that removing the record's mean would answer. */
    public void warnOfOffset(String warning) {
        warn(warning);
        ofOffsets.add(warning);
    }

    /** Adds another's remarks, each after a prefix. */
    public void addAll(Remarks other, String prefix) {
        other.notes.forEach(note -> note(prefix + note));
        other.warnings.forEach(warning -> warn(prefix + warning));
        other.ofOffsets.forEach(warning -> ofOffsets.add(prefix + warning));
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> offsetWarnings() {
        return List.copyOf(ofOffsets);
    }
}
