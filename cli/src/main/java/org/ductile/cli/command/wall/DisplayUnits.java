package org.ductile.cli.command.wall;

import java.util.function.DoubleFunction;
import org.ductile.cli.table.ForceUnit;
import org.ductile.cli.table.LengthUnit;
import org.ductile.cli.table.Units;
import org.ductile.masonry.Finding;
import org.ductile.masonry.Finding.Amount;
import org.ductile.masonry.Finding.Word;
import org.ductile.records.Accelerogram;

/** The units that findings are shown in. */
record DisplayUnits(ForceUnit force, LengthUnit length) {
    static final DisplayUnits CSV = new DisplayUnits(ForceUnit.KN, LengthUnit.M);
    private static final double FOOT = 0.3048;

    private record Converted(double value, String unit) {}

    Units shown() {
        return new Units(length, force);
    }

    String value(Finding finding, DoubleFunction<String> digits) {
        return finding.value() instanceof Amount amount
                ? digits.apply(convert(amount).value())
                : ((Word) finding.value()).text();
    }

    String unit(Finding finding) {
        return finding.value() instanceof Amount amount ? convert(amount).unit() : "";
    }

    private Converted convert(Amount amount) {
        double si = amount.si();
        return switch (amount.kind()) {
            case RATIO -> new Converted(si, "");
            case LENGTH -> new Converted(length.fromMetres(si), length.symbol());
            case FORCE -> new Converted(force.fromNewtons(si), force.symbol());
            case LINE_LOAD -> new Converted(force.fromNewtons(si), force.symbol() + "/m");
            case STIFFNESS ->
                new Converted(force.fromNewtons(si) / length.fromMetres(1), force.symbol() + "/" + length.symbol());
            case STRESS -> new Converted(si / 1e6, "MPa");
            case MOMENT ->
                imperial()
                        ? new Converted(force.fromNewtons(si) / FOOT, force + "-ft")
                        : new Converted(force.fromNewtons(si), force + "m");
            case LINE_MOMENT -> new Converted(force.fromNewtons(si), force + (imperial() ? "-ft/ft" : "m/m"));
            case SECOND_MOMENT -> secondMoment(si);
            case PERIOD, TIME -> new Converted(si, "s");
            case DURATION -> new Converted(si / 60, "min");
            case ACCELERATION -> new Converted(si / Accelerogram.GRAVITY, "g");
        };
    }

    private boolean imperial() {
        return force == ForceUnit.KIP || force == ForceUnit.LBF;
    }

    /** In the units of tables of sections. */
    private Converted secondMoment(double si) {
        LengthUnit unit = imperial() ? LengthUnit.IN : LengthUnit.MM;
        return new Converted(si * StrictMath.pow(unit.fromMetres(1), 4), unit.symbol() + "4");
    }
}
