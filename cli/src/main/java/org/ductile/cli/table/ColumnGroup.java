package org.ductile.cli.table;

import java.util.List;

/** Columns that come and go together: the options that bring them, and the commands that may write them. */
public enum ColumnGroup {
    ANALYSIS("", "run", "sweep", "spectrum"),
    DERIVED_STRENGTH("--reduction or --ductility", "run", "sweep", "spectrum"),
    NAMED("--oscillators", "run", "sweep", "spectrum", "ida"),
    BACKBONE("--backbone", "run", "sweep", "spectrum", "ida"),
    DAMPING_MODEL("--damping-model", "run", "sweep", "spectrum", "ida"),
    MASS("a known mass", "run", "sweep", "spectrum", "ida"),
    ALL_STRENGTHS("--all-strengths", "sweep", "spectrum"),
    PAIRS("--pairs", "sweep", "spectrum"),
    PARK_ANG("--park-ang", "run", "sweep", "spectrum"),
    RELATION("a relation as --target", "sweep", "spectrum"),
    SCALED("a rule for --scale", "sweep", "spectrum", "ida"),
    PERIOD_UNIT("--period-unit", "sweep", "spectrum", "ida"),
    GROUPED("--group-by", "sweep", "spectrum", "ida"),
    ON_REQUEST("its name in --columns, --table or --plot", "sweep", "spectrum"),
    SPECTRUM("", "spectrum"),
    INPUT_ENERGY("--input-energy", "spectrum"),
    TARGET_SPECTRUM("a spectrum as --target", "spectrum"),
    IDA("", "ida");

    private final String options;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> commands;

    ColumnGroup(String options, String... commands) {
        this.options = options;
        this.commands = List.of(commands);
    }

    /** Empty if its commands always write it. */
    public String options() {
        return options;
    }

    public List<String> commands() {
        return commands;
    }
}
