package org.ductile.masonry;

import java.util.List;

/** Units and look-ups that the tests share. */
public final class Walls {
    static final double INCH = 0.0254;
    static final double KIP = 4448.2216152605;
    static final double PSI = KIP / 1000 / (INCH * INCH);
    static final double MM2 = 1e-6;
    static final double MPA = 1e6;

    private Walls() {}

    static Geometry millimetres(double height, double length, double thickness) {
        return new Geometry(height / 1000, length / 1000, thickness / 1000, Fixity.CANTILEVER);
    }

    public static Finding finding(Calculation calculation, String quantity) {
        return calculation.findings().stream()
                .filter(finding -> finding.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    public static double amount(Calculation calculation, String quantity) {
        return ((Finding.Amount) finding(calculation, quantity).value()).si();
    }

    public static String word(Calculation calculation, String quantity) {
        return ((Finding.Word) finding(calculation, quantity).value()).text();
    }

    static List<String> cautions(Calculation calculation) {
        return calculation.findings().stream()
                .flatMap(finding -> finding.cautions().stream())
                .toList();
    }
}
