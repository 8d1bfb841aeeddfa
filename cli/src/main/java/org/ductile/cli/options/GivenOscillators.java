package org.ductile.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.records.io.RecordException;
import org.ductile.solver.structure.OscillatorFile;
import org.ductile.solver.structure.OscillatorFile.Row;
import org.ductile.solver.structure.Property;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --oscillators}. Its text is the rows themselves, so that a study's folder needs no other file. */
public record GivenOscillators(String source, OscillatorFile file) {
    static final String OPTION = "--oscillators";

    /** The columns that were passed over, if any were. A misspelt one may be why a row falls short. */
    Optional<String> unused() {
        return Optional.of(String.join(", ", file.unusedColumns()))
                .filter(names -> !names.isEmpty())
                .map(names -> "These columns are no property of an oscillator, and are not used: " + names + ".");
    }

    BadInputException refusal(Row row, BadInputException fault) {
        return new BadInputException(
                source + ": line " + row.line() + ": " + fault.getMessage()
                        + unused().map(text -> "\n" + text).orElse(""),
                fault);
    }

    /** As CSV in SI, with only the columns that say something. */
    @Override
    public String toString() {
        List<Map<String, String>> rows =
                file.rows().stream().map(GivenOscillators::cells).toList();
        List<String> headings = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()

                // Last, since a name such as "% 3" would make a comment of a line that it began.
                .sorted(Comparator.comparing("oscillator"::equals))
                .toList();
        return String.join(",", headings)
                + rows.stream()
                        .map(row -> headings.stream()
                                .map(heading -> row.getOrDefault(heading, ""))
                                .collect(Collectors.joining(",", "\n", "")))
                        .collect(Collectors.joining());
    }

    private static Map<String, String> cells(Row row) {
        Map<String, String> cells = new TreeMap<>(Map.of("oscillator", quoted(row.name())));
        row.model().ifPresent(model -> cells.put("model", model.name()));
        row.backbone().ifPresent(backbone -> cells.put("backbone", quoted(backbone.toString())));
        row.dampingModel().ifPresent(damper -> cells.put("damping_model", damper.id()));
        for (Property property : Property.values()) {
            row.structure().given(property).ifPresent(value -> cells.put(property.column(), Numbers.exact(value)));
        }
        row.parameters()
                .forEach((key, value) -> cells.put(Columns.of(key).name(), Numbers.orNone(value, Numbers::exact)));
        return cells;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    static final class Converter implements ITypeConverter<GivenOscillators> {
        @Override
        public GivenOscillators convert(String text) {
            try {
                return text.contains("\n")
                        ? new GivenOscillators(OPTION, OscillatorFile.read(OPTION, text.getBytes(UTF_8)))
                        : new GivenOscillators(text, OscillatorFile.read(Path.of(text)));
            } catch (RecordException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
