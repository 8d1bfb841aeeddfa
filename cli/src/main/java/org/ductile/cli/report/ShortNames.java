package org.ductile.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.cli.table.results.DistinctValues;

/** Names cases for titles and legends. A value that was worked out, as in a logarithmic list, has few digits there. */
public final class ShortNames {
    private static final int FEWEST_DIGITS = 3;
    /** A value of no more digits than this was typed, and stays as it is. */
    private static final int TYPED_DIGITS = 4;

    private static final int MOST_DIGITS = 6;

    private final CaseGrid grid;
    private final Units units;
    private final Map<ResultColumn, Integer> digits = new HashMap<>();

    public ShortNames(CaseGrid grid, Units units) {
        this.units = units;
        this.grid = grid;
    }

    public String of(Case asked, Predicate<ResultColumn> mentioned) {
        Case brief = asked.only(mentioned);
        brief.settings()
                .replaceAll((setting, value) -> rounded(
                                Double.isFinite(value) ? Numbers.roundedAsCsv(setting.shown(value, units)) : value,
                                digits.computeIfAbsent(setting, this::digitsOf))
                        / setting.shown(1, units));
        return brief.describe(mentioned, units);
    }

    /** The fewest that tell a setting's values apart. */
    private int digitsOf(ResultColumn setting) {
        DistinctValues values = grid.values().get(setting);
        double[] all = values == null ? new double[0] : values.spread(values.size());
        return IntStream.range(FEWEST_DIGITS, MOST_DIGITS)
                .filter(count -> Arrays.stream(all)
                                .map(value -> rounded(setting.shown(value, units), count))
                                .distinct()
                                .count()
                        == all.length)
                .findFirst()
                .orElse(MOST_DIGITS);
    }

    private static double rounded(double value, int digits) {
        return Double.isFinite(value)
                        && BigDecimal.valueOf(value).stripTrailingZeros().precision() > TYPED_DIGITS
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }
}
