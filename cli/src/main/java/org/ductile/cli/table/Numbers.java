package org.ductile.cli.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.ductile.hysteresis.Parameter;

/** Numbers as text. The bytes depend on neither the locale nor the Java version. */
public final class Numbers {
    /** Significant digits of a number in CSV. */
    public static final int CSV_DIGITS = 12;

    /** How {@link Parameter#NONE} is typed and written. */
    public static final String NONE = "none";

    static final int TABLE_DIGITS = 5;
    private static final int ROUND_TRIP_DIGITS = 17;
    private static final int LOWEST_PLAIN_EXPONENT = -4;
    private static final double LOG10_OF_2 = 0.30102999566398120;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Numbers() {}

    /** Twelve significant digits, without trailing zeros. */
    public static String csv(double value) {
        return significant(value, CSV_DIGITS);
    }

    /** What the {@link #csv} text of a value reads back as. */
    public static double roundedAsCsv(double value) {
        if (value == 0 || Double.isInfinite(value)) {
            return value + 0.0;
        }
        int decimals = CSV_DIGITS - 1 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
        // A quotient of two exact numbers is rounded as a parser rounds, and is far quicker.
        return value > 0 && decimals >= 0 && decimals < POWERS.length
                ? (double) Math.round(value * POWERS[decimals]) / POWERS[decimals]
                : Double.parseDouble(csv(value));
    }

    /** Five significant digits, without trailing zeros: for tables and messages. */
    public static String brief(double value) {
        return significant(value, TABLE_DIGITS);
    }

    /** From 1 to 15 significant digits, without trailing zeros. */
    public static String significant(double value, int digits) {
        StringBuilder text = new StringBuilder();
        append(value, digits, text);
        return text.toString();
    }

    /** A setting in one of the forms above, or the word for a limit that is never reached. */
    public static String orNone(double value, DoubleFunction<String> form) {
        return value == Parameter.NONE ? NONE : form.apply(value);
    }

    /** Empty for NaN. */
    public static OptionalDouble ifKnown(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** A finite value with exactly this many decimals. Slow. */
    public static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Enough digits to read back as the same double. Slow, unless twelve are enough. */
    public static String exact(double value) {
        String text = csv(value);
        if (Double.isFinite(value)) {
            for (int digits = 15; digits <= ROUND_TRIP_DIGITS && Double.parseDouble(text) != value; digits++) {
                BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
                text = rounded.stripTrailingZeros().toString().replace('E', 'e');
            }
        }
        return text;
    }

    /** The hot path of a sweep's output: one scaling, one rounding, and integer arithmetic. */
    static void append(double value, int digits, StringBuilder out) {
        if (value == 0 || !Double.isFinite(value)) {
            out.append(value == 0 ? "0" : Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf");
            return;
        }
        if (value < 0) {
            out.append('-');
        }
        double size = Math.abs(value);
        int exponent = exponentOrOneLess(size);
        long mantissa = Math.round(timesPowerOfTen(size, digits - 1 - exponent));
        while (mantissa >= (long) POWERS[digits]) {
            exponent++;
            mantissa = Math.round(timesPowerOfTen(size, digits - 1 - exponent));
        }
        if (exponent < LOWEST_PLAIN_EXPONENT || exponent >= CSV_DIGITS) {
            appendWithPoint(mantissa, digits, 1, out);
            out.append('e').append(exponent);
        } else {
            appendWithPoint(mantissa, digits, exponent + 1, out);
        }
    }

    private static int exponentOrOneLess(double size) {
        int binary = size >= Double.MIN_NORMAL ? Math.getExponent(size) : Math.getExponent(size * 0x1p64) - 64;
        return (int) Math.floor(binary * LOG10_OF_2);
    }

    private static double timesPowerOfTen(double value, int power) {
        int largest = POWERS.length - 1;
        if (Math.abs(power) > largest) {
            int part = Integer.signum(power) * largest;
            return timesPowerOfTen(timesPowerOfTen(value, part), power - part);
        }
        return power >= 0 ? value * POWERS[power] : value / POWERS[-power];
    }

    private static void appendWithPoint(long mantissa, int digits, int beforePoint, StringBuilder out) {
        long kept = mantissa;
        int decimals = digits - beforePoint;
        while (decimals >= 4 && kept % 10_000 == 0) {
            kept /= 10_000;
            decimals -= 4;
        }
        while (decimals > 0 && kept % 10 == 0) {
            kept /= 10;
            decimals--;
        }
        if (decimals <= 0) {
            out.append(kept * (long) POWERS[-decimals]);
            return;
        }
        // A leading 1 keeps the fraction's leading zeros, and then becomes the point.
        long unit = (long) POWERS[decimals];
        long whole = beforePoint > 0 ? kept / unit : 0;
        int point = out.append(whole).length();
        out.append(unit + kept - whole * unit).setCharAt(point, '.');
    }
}
