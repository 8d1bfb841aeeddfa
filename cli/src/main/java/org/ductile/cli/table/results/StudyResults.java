package org.ductile.cli.table.results;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ductile.cli.io.FailureException;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.ResultQuantity;
import org.ductile.solver.statistics.ResultsByCase;
import org.ductile.solver.strength.StrengthStatus;

/** The rows of one of a study's tables, gathered by case, and a count of how its analyses ended. */
public final class StudyResults implements AutoCloseable {
    /** An analysis whose status is not ok. */
    public record Trouble(String record, Case asked, StrengthStatus status) {}

    private static final int TROUBLES_OF_A_KIND = 10;

    private final CaseGrid ofRows;
    private final SuiteParts parts;
    private final CaseGrid grid;
    private final List<Case> cases;
    private final long rowsExpected;
    private final Map<ResultQuantity, ResultColumn> columns = new LinkedHashMap<>();
    private final ResultsByCase<Case> byCase;
    private final Map<StrengthStatus, Long> counts = new EnumMap<>(StrengthStatus.class);
    private final List<Trouble> firstTroubles = new ArrayList<>();
    private final Map<ResultColumn, Double> largest = new HashMap<>();
    private long rows;
    private long lowerCrossings;

    /** Many rows wait in a working file in {@code folder}. */
    public StudyResults(CaseGrid ofRows, int records, SuiteParts parts, List<ResultColumn> kept, Path folder) {
        this.ofRows = ofRows;
        this.parts = parts;
        grid = parts.split(ofRows);
        cases = ofRows.cases();
        rowsExpected = (long) records * cases.size();
        kept.forEach(column -> columns.put(column.quantity(), column));
        byCase = ResultsByCase.gathering(cases, List.copyOf(columns.keySet()), Optional.of(folder));
    }

    public StudyResults read(Path file) {
        CsvRow.readEach(file, this::add);
        if (!isWhole()) {
            throw CsvRow.damaged(file, "it has " + rows + " of the study's " + rowsExpected + " results");
        }
        return this;
    }

    /** Takes the next row, which must be the one that the study's description expects. */
    public void add(CsvRow row) {
        // Of several strengths that give one ductility, the highest is the one that counts.
        if (row.number(Columns.CROSSING) > 1) {
            lowerCrossings++;
            return;
        }
        String record = row.text(Columns.RECORD);
        Case asked = ofRows.inFull().get((int) (rows++ % cases.size()));
        if (!asked.isIn(row)) {
            throw row.damaged("the record " + record + " lacks the case " + asked.describe(any -> true));
        }
        StrengthStatus status = row.status();
        count(status, record, asked);
        if (row.collapsed() && status != StrengthStatus.COLLAPSED) {
            count(StrengthStatus.COLLAPSED, record, asked);
        }
        try {
            byCase.add(record, status, row.collapsed(), quantity -> valueIn(row, columns.get(quantity)));
        } catch (IllegalArgumentException e) {
            throw row.damaged(e.getMessage());
        } catch (UncheckedIOException e) {
            throw new FailureException(e.getMessage(), e);
        }
    }

    private void count(StrengthStatus status, String record, Case asked) {
        if (counts.merge(status, 1L, Long::sum) <= TROUBLES_OF_A_KIND && status != StrengthStatus.OK) {
            firstTroubles.add(new Trouble(record, asked, status));
        }
    }

    private OptionalDouble valueIn(CsvRow row, ResultColumn column) {
        double value = Math.abs(row.number(column));
        // One that only follows from other cells has no statistics unasked.
        if (value > largest(column) && row.has(column)) {
            largest.put(column, value);
        }
        return Numbers.ifKnown(value);
    }

    public boolean isWhole() {
        return rows == rowsExpected;
    }

    public CaseGrid grid() {
        return grid;
    }

    /** Every case in order, and within it every group. It may be called again. */
    public Stream<CaseResults<Case>> cases() {
        return byCase.stream().flatMap(parts::split);
    }

    public List<String> records() {
        return byCase.records();
    }

    public boolean isSuite() {
        return rowsExpected > cases.size();
    }

    /** The record's name, or how many there are. */
    public String subject() {
        return isSuite() ? records().size() + " " + member() + "s" : records().get(0);
    }

    /** The word for one of the {@link #records}. */
    public String member() {
        return grid.isPaired() ? "pair" : "record";
    }

    /** The quantities that were computed, not set. A response is one even if every analysis collapsed. */
    public List<ResultColumn> quantities() {
        if (grid.settings().contains(Columns.LIMIT)) {
            return List.of(Columns.CAPACITY, Columns.RELATIVE_CAPACITY);
        }
        Optional<ResultColumn> given = grid.strength();
        return Columns.QUANTITIES.stream()
                .filter(quantity -> largest(quantity) >= 0
                        || quantity == Columns.PEAK_DISPLACEMENT
                        || (quantity == Columns.DUCTILITY && given.isPresent()))
                .filter(quantity -> !grid.values().containsKey(quantity))
                .toList();
    }

    /** Without its sign; negative if it never has a value. */
    public double largest(ResultColumn quantity) {
        return largest.getOrDefault(quantity, -1.0);
    }

    public long analyses() {
        return rows;
    }

    /** The number of analyses of each status that occurs. One that collapsed without converging has both. */
    public Map<StrengthStatus, Long> counts() {
        return counts;
    }

    public List<StrengthStatus> troubles() {
        return counts.keySet().stream()
                .filter(status -> status != StrengthStatus.OK)
                .toList();
    }

    public List<Trouble> firstTroubles() {
        return firstTroubles;
    }

    public long lowerCrossings() {
        return lowerCrossings;
    }

    @Override
    public void close() {
        byCase.close();
    }
}
