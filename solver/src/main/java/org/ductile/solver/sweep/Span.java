package org.ductile.solver.sweep;

/**
 * A run of consecutive cases of a {@link Study}, numbered from 0. Only a program that splits or resumes studies
 * needs it.
 *
 * @param from the first case
 * @param to the case after the last
 */
public record Span(long from, long to) {
    /**
     * Checks the ends.
     *
     * @throws IllegalArgumentException unless {@code 0 <= from < to}
     */
    public Span {
        if (from < 0 || to <= from) {
            throw new IllegalArgumentException("a span needs 0 <= from < to, but runs from " + from + " to " + to);
        }
    }

    /** Returns the number of cases. */
    public long size() {
        return to - from;
    }
}
