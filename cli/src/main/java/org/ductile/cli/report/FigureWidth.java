package org.ductile.cli.report;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code --figure-width}, in points. */
final class FigureWidth implements ITypeConverter<Double> {
    private static final double POINTS_IN_A_MM = 72 / 25.4;

    /** In millimetres: the labels leave no room for the data in less, and a PNG takes much memory in more. */
    private static final int LEAST = 40;

    private static final int MOST = 500;

    @Override
    public Double convert(String text) {
        Matcher parts = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(mm|cm|in|pt)").matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new TypeConversionException(
                    "'" + text + "' is no width. Give a number and mm, cm, in or pt, as in 85mm");
        }
        double points = Double.parseDouble(parts.group(1))
                * switch (parts.group(2)) {
                    case "mm" -> POINTS_IN_A_MM;
                    case "cm" -> 10 * POINTS_IN_A_MM;
                    case "in" -> 72;
                    default -> 1;
                };
        long millimetres = Math.round(points / POINTS_IN_A_MM);
        if (millimetres < LEAST || millimetres > MOST) {
            throw new TypeConversionException("give a width from " + LEAST + "mm to " + MOST + "mm, not " + text);
        }
        return points;
    }
}
