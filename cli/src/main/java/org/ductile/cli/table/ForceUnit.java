package org.ductile.cli.table;

/** The unit of forces in printed tables and figures. */
public enum ForceUnit {
    N("N", 1),
    KN("kN", 1e3),
    MN("MN", 1e6),
    TF("tf", 9806.65),
    LBF("lbf", 4.4482216152605),
    KIP("kip", 4448.2216152605);

    private final String symbol;
    private final double newtons;

    ForceUnit(String symbol, double newtons) {
        this.symbol = symbol;
        this.newtons = newtons;
    }

    public double fromNewtons(double force) {
        return force / newtons;
    }

    public String symbol() {
        return symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
