package org.ductile.solver.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.units.Dimension;
import org.ductile.records.units.Unit;

/** A test, read from a table that has its displacements and forces among any other columns. Immutable. */
public final class LoopsFile {
    private static final int MOST_TURNS_IN_A_CYCLE = 10;

    private final TableFile table;
    private final List<String> warnings = new ArrayList<>();
    private final String description;
    private final Loops loops;

    private LoopsFile(TableFile table, List<String> columns, List<String> units) {
        this.table = table;
        ColumnPicker picker = new ColumnPicker(table);
        List<Field> two = columns.isEmpty()
                ? picker.find()
                : columns.stream().map(picker::named).toList();
        if (two.size() != 2 || two.get(0).equals(two.get(1))) {
            throw table.refusal("--test-columns needs two different columns: the displacement, and then the force");
        }
        Field displacement = two.get(0);
        Field force = two.get(1);
        double[] x = values(displacement);
        double[] f = values(force);
        Loops read = Loops.of(x, f);
        if (new Plausibility(read).startsBehindZero()) {
            double start = read.x[0];
            Arrays.setAll(x, i -> x[i] - start);
            read = Loops.of(x, f);
            warnings.add("the push starts from behind zero, so displacements are measured from its first row.");
        }
        String rows = count(x, f, read.x.length);
        if (read.isTwoSidedEnvelope()) {
            read = read.longerSide();
            warnings.add("it is an envelope of both sides, and only the side that reaches further has been taken.");
        }
        double sign = new Plausibility(read).opposes() ? -1 : 1;
        read = read.scaled(1, sign);
        boolean unnamed = columns.isEmpty()
                && !ColumnPicker.suggests(displacement, Dimension.LENGTH)
                && !ColumnPicker.suggests(force, Dimension.FORCE);
        if (unnamed && new Plausibility(read).givesEnergy()) {
            displacement = two.get(1);
            force = two.get(0);
            read = Loops.of(f, x).scaled(1, sign);
            rows = count(x, f, read.x.length);
        }
        new Plausibility(read).require();
        doubt(read, sign);
        String length = unit(displacement, Dimension.LENGTH, units);
        String load = unit(force, Dimension.FORCE, units);
        if (length.isEmpty() || load.isEmpty()) {
            throw table.refusal(askFor(length.isEmpty(), load.isEmpty()));
        }
        loops = read.scaled(size(length), size(load));
        description = "displacement in " + length + " from " + place(displacement) + ", force in " + load + " from "
                + place(force) + (unnamed ? ", the order in which the loops take in energy" : "") + "; "
                + rows;
    }

    /** Reads a file whose headings say what is what, and in which units. */
    public static LoopsFile read(Path file) {
        return read(file, List.of(), List.of());
    }

    /**
     * Reads a file, with what it does not say itself.
     *
     * @param columns none, or the displacement's and the force's: each a heading, or a number from 1
     * @param units none, or one of length, or one of force, or both, such as {@code mm} and {@code kN}
     * @throws org.ductile.records.io.RecordException if it can't be read, leaves something unsaid, contradicts the
     *     units, is no test or never yields
     */
    public static LoopsFile read(Path file, List<String> columns, List<String> units) {
        TableFile table = TableFile.read(file);
        if (units.stream()
                        .map(LoopsFile::kind)
                        .flatMap(Optional::stream)
                        .distinct()
                        .count()
                < units.size()) {
            throw table.refusal("--test-units takes a unit of length (" + String.join(", ", Dimension.LENGTH.symbols())
                    + ") and one of force (" + String.join(", ", Dimension.FORCE.symbols()) + "), not "
                    + String.join(",", units));
        }
        try {
            return new LoopsFile(table, columns, units);
        } catch (IllegalArgumentException e) {
            throw table.refusal(e.getMessage());
        }
    }

    /** The test, in metres and newtons. */
    public Loops loops() {
        return loops;
    }

    /** Which columns, units and rows were taken, in words. */
    public String description() {
        return description;
    }

    /** Reasons to doubt the reading, a sentence each. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The SHA-256 of the file, in lower-case hexadecimal. */
    public String sha256() {
        return table.sha256();
    }

    private void doubt(Loops read, double sign) {
        if (sign < 0) {
            warnings.add("the force opposes the displacement, so its sign has been turned.");
        }
        Plausibility shape = new Plausibility(read);
        if (shape.startsOffZero()) {
            warnings.add("the test starts far from zero, where every spring starts. Take any offset off its readings.");
        }
        if (shape.isLopsided()) {
            warnings.add("the test is much stronger one way than the other. A spring without --negative-strength takes"
                    + " a strength between the two, and so overstates the weaker side.");
        }
        if (read.turns.length > MOST_TURNS_IN_A_CYCLE * (read.cycles().size() + 2)) {
            warnings.add("the displacement turns back " + read.turns.length + " times in "
                    + read.cycles().size()
                    + " cycles. If that is noise, smooth it: it misleads the springs, and slows the fit.");
        }
    }

    private double[] values(Field field) {
        return table.rows().stream().mapToDouble(row -> row.numberOrNaN(field)).toArray();
    }

    /** Empty if neither the heading nor the user says. */
    private String unit(Field field, Dimension kind, List<String> units) {
        String stated = ColumnPicker.unitText(field);
        String given = units.stream()
                .filter(unit -> kind(unit).orElseThrow() == kind)
                .findFirst()
                .orElse("");
        if (Unit.named(stated).isEmpty() && !stated.equals("%")) {
            return given;
        }
        if (!kind(stated).equals(Optional.of(kind))) {
            throw table.refusal("'" + field + "' is not " + kind.noun() + ". Convert it, or choose another column with"
                    + " --test-columns DISP,FORCE");
        }
        if (!given.isEmpty() && size(given) != size(stated)) {
            throw table.refusal("'" + field + "' is not in " + given + ". Leave out --test-units, or mend the heading");
        }
        return stated;
    }

    private static String count(double[] x, double[] f, int kept) {
        long gaps = IntStream.range(0, x.length)
                .filter(i -> Double.isNaN(x[i] + f[i]))
                .count();
        return kept + " of " + x.length + " rows" + (gaps > 0 ? "; " + gaps + " skipped for lack of a number" : "")
                + (kept + gaps < x.length
                        ? "; " + (x.length - kept - gaps) + " skipped as small steps back, which are noise"
                        : "");
    }

    private static String askFor(boolean length, boolean force) {
        return length && force
                ? "it names no known units. Give them, as in --test-units mm,kN"
                : "it names no known unit of " + (length ? "displacement" : "force") + ". Give it, as in --test-units "
                        + (length ? "mm" : "kN") + "; the units are "
                        + String.join(", ", (length ? Dimension.LENGTH : Dimension.FORCE).symbols());
    }

    private static Optional<Dimension> kind(String unit) {
        return Unit.named(unit)
                .map(Unit::dimension)
                .filter(kind -> kind == Dimension.LENGTH || kind == Dimension.FORCE);
    }

    private static double size(String unit) {
        return Unit.named(unit).orElseThrow().toSi(1);
    }

    private static String place(Field field) {
        return "column " + (field.index() + 1) + (field.heading().isEmpty() ? "" : " ('" + field + "')");
    }
}
