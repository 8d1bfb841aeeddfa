package org.ductile.records.units;

import java.util.List;

/** What a quantity measures. {@code Dimension.LENGTH.parse("9 mm")} is 0.009. */
public enum Dimension {
    /** In m. */
    LENGTH("a length", "2400 mm", "mm, cm, m, in, ft"),
    /** In m². */
    AREA("an area", "113 mm2", "mm2, cm2, m2, in2, ft2"),
    /** In N. */
    FORCE("a force", "5.6 kN", "N, kN, MN, lbf, kip, kgf, tf"),
    /** In Pa. */
    STRESS("a stress", "500 MPa", "Pa, kPa, MPa, GPa, psi, ksi, psf, N/mm2, kgf/cm2"),
    /** A line load or a stiffness, in N/m. */
    FORCE_PER_LENGTH("a force per length", "110 kN/m", "kN/m, kN/mm, N/mm, kip/in, kip/ft, lbf/ft"),
    /** In N m. */
    MOMENT("a moment", "1.2 kNm", "kNm, Nm, Nmm, kip-ft, kip-in, lbf-ft"),
    /** In N m/m. */
    MOMENT_PER_LENGTH("a moment per length", "2.9 kNm/m", "kNm/m, Nmm/mm, kip-ft/ft, lbf-ft/ft"),
    /** In m⁴. */
    SECOND_MOMENT("a second moment of area", "250000 mm4", "mm4, cm4, m4, in4"),
    /** In 1/m. */
    PER_LENGTH("a surface per volume", "0.033 /mm", "/mm, /cm, /m, /in"),
    /** In s. */
    TIME("a time", "90 min", "s, min, h"),
    /** In kg. */
    MASS("a mass", "500 kg", "kg, t, lbm, kip-s2/in");

    private final String noun;
    private final String example;
    private final String choices;

    Dimension(String noun, String example, String choices) {
        this.noun = noun;
        this.example = example;
        this.choices = choices;
    }

    /**
     * Reads a number with its unit, and returns it in SI.
     *
     * @throws IllegalArgumentException if it has no unit, or one of another kind; the message starts with the text, in
     *     quotes, and says what to write
     */
    public double parse(String text) {
        return Quantity.parse(text, this);
    }

    /** Such as "a length". */
    public String noun() {
        return noun;
    }

    /** Such as "2400 mm". */
    public String example() {
        return example;
    }

    /** The usual units. Other quotients and products of known units are understood too. */
    public List<String> symbols() {
        return List.of(choices.split(", "));
    }

    String choices() {
        return choices;
    }
}
