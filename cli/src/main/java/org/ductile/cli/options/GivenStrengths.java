package org.ductile.cli.options;

import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;

/** The strengths asked for, in one of the three ways to state them. */
public record GivenStrengths(Kind kind, NumberList list) {

    public enum Kind {
        YIELD_RATIO("--yield-ratio", Columns.YIELD_RATIO),
        REDUCTION("--reduction", Columns.REDUCTION),
        DUCTILITY("--ductility", Columns.TARGET_DUCTILITY);

        private final String option;

        @SuppressWarnings("ImmutableEnumChecker") // A column never changes once the catalogue has loaded.
        private final ResultColumn column;

        Kind(String option, ResultColumn column) {
            this.option = option;
            this.column = column;
        }

        public ResultColumn column() {
            return column;
        }

        public String option() {
            return option;
        }
    }
}
