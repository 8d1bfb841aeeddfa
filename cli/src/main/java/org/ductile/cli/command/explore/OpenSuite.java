package org.ductile.cli.command.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ductile.cli.io.Console;
import org.ductile.cli.options.records.GivenSuite;
import org.ductile.cli.table.results.SuiteParts;
import org.ductile.records.suite.Attribute;
import org.ductile.records.suite.Grouping;
import org.ductile.records.suite.SuiteRecord;
import org.ductile.solver.spectrum.TargetSpectrum;

/**
 * Records that the page can show: those named on the command line, or those dropped on it together.
 *
 * @param words the start of a {@code spectrum} command that reads them
 * @param messages the reader's notes and warnings
 * @param target the spectrum among those options, such as one that the records are scaled to
 */
record OpenSuite(
        String id,
        List<String> words,
        GivenSuite read,
        List<String> messages,
        Optional<TargetSpectrum> target,
        Optional<SuiteParts> groups) {
    /** What the page is told. The target is null if there is none. */
    record Listing(String id, String label, List<String> records, List<String> messages, String target) {}

    /** Reads records, and keeps what the reader says for the page. */
    static OpenSuite read(String id, List<String> words, Console console, Function<Console, GivenSuite> reader) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        GivenSuite suite = reader.apply(console.withMessagesTo(said));
        return new OpenSuite(
                id,
                List.copyOf(words),
                suite,
                said.toString(UTF_8).lines().toList(),
                Optional.empty(),
                Optional.empty());
    }

    OpenSuite withWord(String word) {
        return new OpenSuite(
                id, Stream.concat(words.stream(), Stream.of(word)).toList(), read, messages, target, groups);
    }

    OpenSuite with(Optional<TargetSpectrum> given, Optional<Grouping> grouping) {
        return new OpenSuite(id, words, read, messages, given, grouping.map(by -> {
            Attribute values = read.suite().attribute(by.attribute());
            return new SuiteParts(names(), by.groups(values), List.of(values));
        }));
    }

    List<SuiteRecord> records() {
        return read.records();
    }

    List<String> names() {
        return records().stream().map(SuiteRecord::name).toList();
    }

    Listing listing() {
        String first = records().get(0).name();
        String label = records().size() == 1 ? first : records().size() + " records: " + first + ", …";
        return new Listing(
                id, label, names(), messages, target.map(TargetSpectrum::label).orElse(null));
    }
}
