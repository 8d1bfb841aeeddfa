package org.ductile.cli.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;

/** The columns of {@code --plot Y:X}. */
public record ColumnPair(String y, String x) {
    private static final Pattern TYPED = Pattern.compile("([A-Za-z][\\w.-]*?)(?::|-vs-)([A-Za-z][\\w.-]*)");

    /** As it is typed, or as its figure is named. */
    static Optional<ColumnPair> parse(String text) {
        Matcher parts = TYPED.matcher(text);
        return parts.matches()
                ? Optional.of(new ColumnPair(column(parts.group(1)), column(parts.group(2))))
                : Optional.empty();
    }

    public static List<ColumnPair> among(List<String> figures) {
        return figures.stream().flatMap(name -> parse(name).stream()).distinct().toList();
    }

    public static List<String> columns(List<ColumnPair> pairs) {
        return pairs.stream().flatMap(pair -> Stream.of(pair.y, pair.x)).toList();
    }

    private static String column(String name) {
        return Columns.called(name)
                .map(ResultColumn::name)
                .orElse(name.toLowerCase(Locale.ROOT).replace('-', '_'));
    }

    public String figureName() {
        return y + "-vs-" + x;
    }

    /** What is wrong with it, for a table with these columns. The record's number may go across. */
    public Optional<String> fault(List<String> columns) {
        List<String> numbers = columns.stream()
                .filter(name -> Columns.named(name)
                        .filter(column -> column.has(ResultColumn.Trait.TEXT))
                        .isEmpty())
                .toList();
        return Stream.of(y, x.equals(Columns.RECORD.name()) && columns.contains(x) ? y : x)
                .filter(name -> !numbers.contains(name))
                .findFirst()
                .map(name -> "--plot " + y + ":" + x + ": there is no column of numbers named " + name
                        + ". Choose from " + String.join(", ", numbers) + ".");
    }

    public void requireIn(List<String> columns) {
        fault(columns).ifPresent(fault -> {
            throw new BadInputException(fault);
        });
    }
}
