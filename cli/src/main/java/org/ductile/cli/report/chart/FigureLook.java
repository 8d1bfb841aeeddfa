package org.ductile.cli.report.chart;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How figures are drawn, whatever they show.
 *
 * @param width in points; without it each figure has its usual width
 * @param title above the panels, in place of a figure's own; an empty text leaves it with none
 */
public record FigureLook(OptionalDouble width, boolean greyscale, Optional<String> title) {
    public static final FigureLook USUAL = new FigureLook(OptionalDouble.empty(), false, Optional.empty());
}
