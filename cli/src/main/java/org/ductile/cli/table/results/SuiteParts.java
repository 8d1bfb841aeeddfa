package org.ductile.cli.table.results;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.records.suite.Grouping.Group;
import org.ductile.solver.statistics.CaseResults;

/**
 * The groups of a study's records. A case's word for its group ends in the count, so that people always see that; a
 * cell of CSV has the label alone.
 *
 * @param groups none if the suite is taken whole
 */
public record SuiteParts(List<Group> groups) {
    public static final SuiteParts WHOLE = new SuiteParts(List.of());

    private static final String COUNT = " (n = ";

    /** The label of the group of a record, by its place in the study. */
    public String labelOf(int record) {
        return groups.stream()
                .filter(group -> contains(group, record))
                .map(Group::label)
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
