package org.ductile.records.suite;

import org.ductile.records.Accelerogram;
import org.ductile.records.io.Origin;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.RecordException;
import org.ductile.records.io.RecordFile;
import org.ductile.records.io.RecordSource;

/** What is remembered of a channel, without its samples. */
record ReadChannel(
        String name,
        String fileName,
        RecordSource source,
        ReadOptions options,
        String format,
        String sha256,
        int number,
        String label,
        boolean vertical,
        Origin origin,
        double firstTime,
        double duration,
        Listing listing,
        Processing processing) {

    /** The samples again, if they are still those that were checked. */
    Accelerogram readAgain() {
        String changed = source + " has changed since this run checked it. Put the file back, or start again.";
        try {
            RecordFile file = source.read(options);
            if (!file.sha256().equals(sha256)) {
                throw new SuiteException(changed);
            }
            return file.channels().get(number - 1).record();
        } catch (RecordException e) {
            throw new SuiteException(changed + " It now fails with: " + e.reason(), e);
        }
    }
}
