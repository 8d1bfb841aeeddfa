package org.ductile.records.io;

import java.util.List;

/** Knows one family of files. A reader has no state. */
interface FormatReader {
    /** Whether a file is of this format, from its first lines: at least one, and the first is not blank. */
    boolean recognises(List<Line> head);

    /** The file's acceleration series, at least one, as the file states them. */
    List<Series> read(Lines lines, ReadOptions options, Remarks remarks);
}
