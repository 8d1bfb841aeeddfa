package org.ductile.cli.table.results;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.records.suite.Attribute;
import org.ductile.records.suite.Grouping.Group;
import org.ductile.solver.statistics.CaseResults;

/**
 * A study's groups, and the attributes that are its columns. A case's word for its group ends in the count, so that
 * people always see that; a cell of CSV has the label alone.
 */
public final class SuiteParts {
    public static final SuiteParts WHOLE = new SuiteParts(List.of(), List.of(), List.of());

    private static final String COUNT = " (n = ";

    private final List<Group> groups;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Attribute> columns = new LinkedHashMap<>();

    /**
     * @param records their names, or those of the pairs
     * @param groups none if the suite is taken whole
     * @param named those that have the name of a result are no column
     */
    public SuiteParts(List<String> records, List<Group> groups, List<Attribute> named) {
        this.groups = groups;
        records.forEach(name -> places.put(name, places.size()));
        if (!groups.isEmpty()) {
            String[] labels = new String[records.size()];
            groups.forEach(group -> group.members().forEach(record -> labels[record] = group.label()));
            columns.put(Columns.GROUP.name(), new Attribute(Columns.GROUP.name(), List.of(labels)));
        }
        named.stream()
                .filter(attribute -> Columns.named(attribute.name()).isEmpty())
                .forEach(attribute -> columns.put(attribute.name(), attribute));
    }

    public List<Group> groups() {
        return groups;
    }

    /** The names of the group's column and the attributes'. */
    public List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    public <T> List<Column<T>> columns(Function<T, String> record) {
        return columns.keySet().stream()
                .flatMap(name -> column(name, record).stream())
                .toList();
    }

    /** One of those, for rows that name their record. */
    public <T> Optional<Column<T>> column(String name, Function<T, String> record) {
        return Optional.ofNullable(columns.get(name))
                .map(values -> Column.of(values, row -> places.get(record.apply(row))));
    }

    /** Refuses a figure of an attribute that has words. */
    public void requireNumbers(List<String> drawn) {
        for (String name : drawn) {
            if (columns.containsKey(name) && !columns.get(name).isNumeric()) {
                throw new BadInputException(
                        "--plot: " + name + " is not a number for every record. Correct it, or give it to --group-by.");
            }
        }
    }

    /** A record's group with its count; empty if there are none. */
    public String wordOf(String record) {
        return groups.stream()
                .filter(group -> contains(group, places.get(record)))
                .map(SuiteParts::word)
                .findFirst()
                .orElse("");
    }

    /** One case for every group in turn. */
    public Stream<Case> split(Case whole) {
        return groups.isEmpty()
                ? Stream.of(whole)
                : groups.stream().map(group -> whole.with(Columns.GROUP, word(group)));
    }

    /** Each case for every group in turn. */
    public CaseGrid split(CaseGrid whole) {
        return groups.isEmpty()
                ? whole
                : whole.each(
                        Columns.GROUP, groups.stream().map(SuiteParts::word).toList());
    }

    /** One case's results for every group in turn. */
    Stream<CaseResults<Case>> split(CaseResults<Case> whole) {
        return groups.isEmpty()
                ? Stream.of(whole)
                : groups.stream()
                        .map(group -> whole.only(record -> contains(group, record))
                                .as(whole.asked().with(Columns.GROUP, word(group))));
    }

    static String cell(ResultColumn setting, String word) {
        return setting == Columns.GROUP ? word.substring(0, Math.max(0, word.lastIndexOf(COUNT))) : word;
    }

    private static String word(Group group) {
        return group.label() + COUNT + group.members().size() + ")";
    }

    private static boolean contains(Group group, int record) {
        return Collections.binarySearch(group.members(), record) >= 0;
    }
}
