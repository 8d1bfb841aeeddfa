package org.ductile.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ductile.cli.io.Console;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn.Trait;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;

/**
 * Prints rows as a table for people, a thousand at a time. Unless its columns were chosen, it is made narrow: what is the
 * same in every row goes in a line above, and the method's columns are left out.
 */
public final class AlignedRows<T> {
    private static final int MOST_HELD = 1000;
    private static final int TERMINAL_WIDTH = 132;
    private static final Set<String> METHOD = Set.of(Columns.STEP.name(), Columns.RESIDUAL_ERROR.name());
    private static final Set<String> NEVER_ABOVE = Set.of(Columns.STATUS.name(), Columns.ERROR_ESTIMATE.name());

    /** The other columns nearly tell these, so they are the ones to go from a table that is still too wide. */
    private static final List<String> SPARE =
            List.of(Columns.YIELD_DISPLACEMENT.name(), Columns.DUCTILITY_POS.name(), Columns.DUCTILITY_NEG.name());

    private final Table<T> table;
    private final boolean chosen;
    private final Units units;
    private final Console console;
    private final List<T> held = new ArrayList<>();
    private String remedy = "unless --columns names them";

    AlignedRows(Table<T> table, boolean chosen, Units units, Console console) {
        this.table = table;
        this.chosen = chosen;
        this.units = units;
        this.console = console;
    }

    /** For a command that has all its rows at once, and no {@code --columns}. */
    public static <T> void print(Table<T> table, List<T> rows, Units units, Console console) {
        AlignedRows<T> aligned = new AlignedRows<>(table, false, units, console);
        aligned.remedy = "but in --csv";
        rows.forEach(aligned::add);
        aligned.flush();
    }

    void add(T next) {
        if (held.size() == MOST_HELD) {
            flush();
            console.print("\n");
        }
        held.add(next);
    }

    void flush() {
        if (!held.isEmpty()) {
            (chosen ? table : narrowed()).writeAligned(held, units, console::print);
        }
        held.clear();
    }

    private Table<T> narrowed() {
        List<String> above = new ArrayList<>();
        List<Column<T>> columns = new ArrayList<>();
        int width = 0;
        for (Column<T> column : table.brief(held).columns().stream()
                .filter(column -> !METHOD.contains(column.name()))
                .toList()) {
            Set<String> cells =
                    held.stream().map(row -> column.display(row, units)).collect(Collectors.toSet());
            boolean given = Columns.named(column.name())
                    .filter(known -> known.has(Trait.SETTING) || known == Columns.RECORD)
                    .isPresent();
            if (cells.size() == 1 && (given || held.size() > 1) && !NEVER_ABOVE.contains(column.name())) {
                above.add(column.heading(units) + " " + cells.iterator().next());
            } else {
                columns.add(column);
                width += 2
                        + cells.stream()
                                .mapToInt(String::length)
                                .reduce(column.heading(units).length(), Math::max);
            }
        }
        List<String> spare = width <= TERMINAL_WIDTH
                ? List.of()
                : columns.stream().map(Column::name).filter(SPARE::contains).toList();
        columns.removeIf(column -> spare.contains(column.name()));
        if (!above.isEmpty()) {
            console.print("In every row: " + String.join(", ", above) + "\n");
        }
        if (!spare.isEmpty()) {
            console.note("Left out for width, " + remedy + ": " + String.join(", ", spare));
        }
        return new Table<>(columns);
    }
}
