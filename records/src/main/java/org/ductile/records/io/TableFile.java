package org.ductile.records.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.records.io.internal.download.FileBytes;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.table.CellNumbers;
import org.ductile.records.io.internal.table.Heading;
import org.ductile.records.io.internal.table.TableText;

/**
 * A table as people save it: text with commas, semicolons, tabs, bars or blanks between its cells, with decimal points
 * or commas, in any usual encoding; or an .xlsx workbook. Titles above it, comments and empty rows are passed over.
 * Whatever is wrong with it is a {@link RecordException} that names the file and the line. Instances are immutable.
 */
public final class TableFile {
    private static final int MOST_HEADINGS_SHOWN = 12;

    private final String location;
    private final String sha256;
    private final TableText text;
    private final List<Field> fields;

    private TableFile(String location, byte[] bytes, List<String> expected) {
        RecordFile.refuseAsTable(bytes);
        this.location = location;
        this.text = TableText.of(bytes, expected);
        this.sha256 = RecordFile.sha256(bytes, List.of());
        this.fields = IntStream.range(0, text.headings().size())
                .mapToObj(index -> new Field(index, text.headings().get(index)))
                .toList();
    }

    /**
     * Reads a file or a pipe.
     *
     * @param expected names that its columns may have. The line with most of them has the headings. If no line has
     *     any, the table starts where its numbers do, under the line of words above them if there is one.
     */
    public static TableFile read(Path file, String... expected) {
        return read(file.toString(), () -> FileBytes.of(file, head -> {}), expected);
    }

    /** Reads the bytes of a file, such as a member of an archive. The name is for messages. */
    public static TableFile read(String name, byte[] content, String... expected) {
        return read(name, () -> content, expected);
    }

    static TableFile read(String location, Supplier<byte[]> content, String... expected) {
        try {
            return new TableFile(location, content.get(), List.of(expected));
        } catch (Refusal e) {
            throw new RecordException(location, e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new RecordException(location, FileBytes.tooLargeForMemory().getMessage(), e);
        }
    }

    /** The columns, from left to right. */
    public List<Field> fields() {
        return fields;
    }

    /**
     * The column that has the first of these names that any has. Case and punctuation do not count, and a unit in
     * brackets may stand for a name's ending: {@code Period (s)} is {@code period_s}.
     *
     * @throws RecordException if two have the name, or if its heading adds a unit, as {@code damping (%)} does
     */
    public Optional<Field> field(String... names) {
        for (String name : names) {
            Optional<Field> found = fieldInAnyUnit(name);
            if (found.isPresent() && !found.get().heading.isInUnitOf(name)) {
                throw refusal("the column " + Line.quote(found.get().heading()) + " is in "
                        + found.get().unit() + ", which " + name + " is not; convert it, and head it " + name);
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** As {@link #field}, for a caller that goes by the {@link Field#unit() unit}. */
    public Optional<Field> fieldInAnyUnit(String... names) {
        for (String name : names) {
            List<Field> found =
                    fields.stream().filter(field -> field.heading.isNamed(name)).toList();
            if (found.size() > 1) {
                throw refusal("it has " + found.size() + " columns named " + name + "; keep one");
            }
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    /** As {@link #field}, but the table is refused without it. */
    public Field require(String... names) {
        return field(names).orElseThrow(() -> {
            String has = fields.stream()
                    .filter(field -> !field.heading().isEmpty())
                    .limit(MOST_HEADINGS_SHOWN)
                    .map(field -> Line.quote(field.heading()))
                    .collect(Collectors.joining(", "));
            return refusal("it needs a column headed " + names[0] + ", but "
                    + (has.isEmpty() ? "has no line of headings; add one" : "its headings are " + has));
        });
    }

    /**
     * The rows, which may be none.
     *
     * @throws RecordException if one has too few cells or too many
     */
    public List<Row> rows() {
        return rows(false);
    }

    /** The rows above the first empty one, for a report that goes on to other things. */
    public List<Row> rowsToFirstGap() {
        return rows(true);
    }

    /** A column's {@link Row#number number} in each row. */
    public double[] numbers(Field field) {
        return rows().stream().mapToDouble(row -> row.number(field)).toArray();
    }

    /** The SHA-256 of the bytes that were read, in lower-case hexadecimal. */
    public String sha256() {
        return sha256;
    }

    /** An exception to throw, whose message is the file's name and a reason. */
    public RecordException refusal(String reason) {
        return new RecordException(location, reason, null);
    }

    private List<Row> rows(boolean toFirstGap) {
        try {
            List<Line> lines = text.rows(toFirstGap);
            return new AbstractList<>() {
                @Override
                public Row get(int index) {
                    return new Row(lines.get(index));
                }

                @Override
                public int size() {
                    return lines.size();
                }
            };
        } catch (Refusal e) {
            throw refusal(e.getMessage());
        }
    }

    /** A column. */
    public static final class Field {
        private final int index;
        private final Heading heading;

        private Field(int index, Heading heading) {
            this.index = index;
            this.heading = heading;
        }

        /** Its place, from 0. */
        public int index() {
            return index;
        }

        /** Its heading as written, with any unit from the row below in brackets. Empty if it has none. */
        public String heading() {
            return heading.text().strip();
        }

        /** Its heading without the unit, in lower case and with underscores: {@code top_displacement}. */
        public String name() {
            return heading.name();
        }

        /** What the brackets at the end of its heading hold, or the row of units does: {@code kN}. Otherwise empty. */
        public String unit() {
            return heading.unit();
        }

        /** The heading, or "column 2" if there is none. */
        @Override
        public String toString() {
            return heading().isEmpty() ? "column " + (index + 1) : heading();
        }
    }

    /** A row. */
    public final class Row {
        private final int line;
        private final List<String> cells;

        private Row(Line text) {
            this.line = text.number();
            this.cells = TableFile.this.text.cells(text);
        }

        /** Its line in the file, or its row in the sheet, from 1. */
        public int line() {
            return line;
        }

        /** A cell as written, without the quotes or blanks around it. */
        public String text(Field field) {
            return field.index < cells.size() ? cells.get(field.index) : "";
        }

        /** Whether a cell is empty, or holds {@code NaN}, {@code NA}, {@code N/A}, {@code null} or only dashes. */
        public boolean isMissing(Field field) {
            return CellNumbers.isMissing(text(field));
        }

        /** Whether a cell holds a finite number. */
        public boolean isNumber(Field field) {
            return CellNumbers.isNumber(text(field));
        }

        /**
         * A cell's finite number, in its column's unit. {@code 5%} is 0.05, unless that unit is %.
         *
         * @throws RecordException if it is missing, or is anything else
         */
        public double number(Field field) {
            double plain = NumberText.parse(settled(field));
            return Double.isNaN(plain) ? decimal(field).doubleValue() : plain;
        }

        /** As {@link #number}, but NaN if it {@link #isMissing is missing}. A spreadsheet's #REF! or #N/A is refused. */
        public double numberOrNaN(Field field) {
            return isMissing(field) ? Double.NaN : number(field);
        }

        /** The {@link #number} with the digits that it was printed with: its {@code ulp()} is one of the last. */
        public BigDecimal decimal(Field field) {
            String cell = settled(field);
            return CellNumbers.decimal(field.unit().equals("%") ? cell.replace("%", "") : cell)
                    .orElseThrow(() -> refusal(field
                            + (cell.isEmpty() ? " is empty" : " is " + Line.quote(cell) + ", which is not a number")
                            + "; correct the value, or remove the row"));
        }

        private String settled(Field field) {
            return text.numbers()
                    .settled(text(field))
                    .orElseThrow(() -> refusal("the mark in " + Line.quote(text(field))
                            + " may be for decimals or thousands; save the file with decimal points and no grouping"));
        }

        /** An exception to throw, whose message is the file's name, this line and a reason. */
        public RecordException refusal(String reason) {
            return TableFile.this.refusal("line " + line + ": " + reason);
        }
    }
}
