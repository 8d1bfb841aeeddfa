package org.ductile.records.io;

import java.util.regex.Pattern;

/** The names that agencies and people give to a sensor's direction. */
final class Direction {
    private static final Pattern VERTICAL = Line.pattern("(?<![a-z0-9])(?:up|u-?d\\d?|d-?u|down|dwn|dn|ver|vrt"
            + "|vert[a-z]*|[uvz]|[bcdehs][ghln]z|acc?z|az)(?![a-z0-9])");
    private static final Pattern HORIZONTAL = Line.pattern("(?<![a-z0-9])(?:n-?s\\d?|e-?w\\d?|w-?e|s-?n|north|south"
            + "|east|west|hor[a-z]*|long[a-z]*|tran[a-z]*|f[np]|h[12]?|[nexyl]|[bcdehs][ghln][en12]"
            + "|[ns]\\d\\d[ew])(?![a-z0-9])");

    private Direction() {}

    static boolean isVertical(String label) {
        return VERTICAL.matcher(label).find();
    }

    static boolean isNamedIn(String label) {
        return isVertical(label) || HORIZONTAL.matcher(label).find();
    }
}
