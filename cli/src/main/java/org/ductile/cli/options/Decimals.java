package org.ductile.cli.options;

import java.math.BigDecimal;
import java.math.MathContext;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers of the command line as exact decimals. */
public final class Decimals {
    private static final int LARGEST_EXPONENT = 300;

    private Decimals() {}

    /** Converts one finite number, such as {@code 0.02} or {@code 1/1024}. */
    public static final class Finite implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(text).doubleValue();
        }
    }

    /** Converts one number above zero, such as {@code 0.02} or {@code 1/1024}. */
    public static final class Positive implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            BigDecimal value = parse(text);
            if (value.signum() <= 0) {
                throw new TypeConversionException(text + " is not positive. Give a number above 0.");
            }
            return value.doubleValue();
        }
    }

    /** Converts one whole number. */
    public static final class Whole implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            try {
                return parse(text).intValueExact();
            } catch (ArithmeticException | TypeConversionException e) {
                throw new TypeConversionException("'" + text + "' is not a small whole number. Write one like 2.");
            }
        }
    }

    /** A decimal, or one divided by another. */
    static BigDecimal parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return decimal(text, text);
        }
        BigDecimal divisor = decimal(text.substring(slash + 1), text);
        if (divisor.signum() == 0) {
            throw new TypeConversionException("'" + text + "' divides by zero. Write a fraction like 1/1024.");
        }
        return inRange(decimal(text.substring(0, slash), text).divide(divisor, MathContext.DECIMAL128), text);
    }

    /** As {@link #parse}, or a percentage. */
    static BigDecimal parseRatio(String text) {
        String bare = text.strip();
        return bare.endsWith("%")
                ? decimal(bare.substring(0, bare.length() - 1), text).scaleByPowerOfTen(-2)
                : parse(text);
    }

    private static BigDecimal decimal(String part, String whole) {
        try {
            return inRange(new BigDecimal(part.strip()), whole);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + whole + "' is not a number. Write one like 0.5, with no unit.");
        }
    }

    private static BigDecimal inRange(BigDecimal value, String text) {
        if (Math.abs((long) value.precision() - value.scale()) > LARGEST_EXPONENT) {
            throw new TypeConversionException("'" + text + "' is too large or too small. Check its exponent.");
        }
        return value;
    }
}
