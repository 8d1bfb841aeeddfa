package org.ductile.records.suite;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.ReadOptions;

/**
 * What a row of a suite file says of a record.
 *
 * @param path as the row has it, with slashes
 * @param pair empty, or a label that its partner shares
 * @param attributes by name, with an empty text for a missing value
 * @param expected false for a file that the table mentions, but that a suite need not have
 */
record Listing(
        int line,
        String path,
        OptionalDouble step,
        Optional<AccelerationUnit> unit,
        Optional<ChannelChoice> channel,
        double scale,
        String pair,
        Map<String, String> attributes,
        boolean expected) {
    static final Listing NONE = plain(0, "", Map.of(), false);

    static Listing plain(int line, String path, Map<String, String> attributes, boolean expected) {
        return new Listing(
                line, path, OptionalDouble.empty(), Optional.empty(), Optional.empty(), 1, "", attributes, expected);
    }

    ReadOptions over(ReadOptions general) {
        ReadOptions options = unit.map(general::withUnit).orElse(general);
        return step.isPresent() ? options.withStep(step.getAsDouble()) : options;
    }

    /** A reader's warning, with the options that it names as the columns that gave them. */
    String attributed(String warning) {
        String text = step.isPresent() ? warning.replace("--dt", "the suite file's") : warning;
        return unit.isPresent() ? text.replace("--units", "the suite file's") : text;
    }

    /** With the attributes that it has no value of. */
    Listing filledFrom(Map<String, String> others) {
        Map<String, String> all = new LinkedHashMap<>(attributes);
        others.forEach((name, value) -> all.merge(name, value, (own, other) -> own.isEmpty() ? other : own));
        return new Listing(line, path, step, unit, channel, scale, pair, all, expected);
    }
}
