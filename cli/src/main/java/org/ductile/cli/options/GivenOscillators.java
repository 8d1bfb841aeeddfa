package org.ductile.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.records.io.RecordException;
import org.ductile.solver.DampingModel;
import org.ductile.solver.structure.OscillatorFile;
import org.ductile.solver.structure.OscillatorFile.Row;
import org.ductile.solver.structure.Property;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --oscillators}. Its text is the rows themselves, so that a study's folder needs no other file. */
public record GivenOscillators(String source, OscillatorFile file) {
    static final String OPTION = "--oscillators";

    private record Cells(String heading, Function<Row, Optional<String>> text) {}

    /** As CSV in SI, with only the columns that say something. */
    @Override
    public String toString() {
        List<Cells> columns = new ArrayList<>(List.of(
                new Cells("oscillator", row -> Optional.of(quoted(row.name()))),
                new Cells("model", row -> row.model().map(StandardModel::name)),
                new Cells(
                        "backbone",
                        row -> row.backbone().map(Backbone::toString).map(GivenOscillators::quoted)),
                new Cells("damping_model", row -> row.dampingModel().map(DampingModel::id))));
        for (Property property : Property.values()) {
            columns.add(new Cells(
                    property.column(),
                    row -> row.structure().given(property).stream()
                            .mapToObj(Numbers::exact)
                            .findAny()));
        }
        for (Parameter parameter : Parameter.values()) {
            columns.add(new Cells(
                    Columns.of(parameter).name(),
                    row -> Optional.ofNullable(row.parameters().get(parameter))
                            .map(value -> Numbers.orNone(value, Numbers::exact))));
        }
        columns.removeIf(column -> file.rows().stream().map(column.text).allMatch(Optional::isEmpty));
        StringBuilder text =
                new StringBuilder(columns.stream().map(Cells::heading).collect(Collectors.joining(",")));
        for (Row row : file.rows()) {
            text.append(columns.stream()
                    .map(column -> column.text.apply(row).orElse(""))
                    .collect(Collectors.joining(",", "\n", "")));
        }
        return text.toString();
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
