package org.ductile.cli.report;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.FigureFormat;
import org.ductile.cli.report.chart.drawing.Drawing;

/** One figure as the options ask for it: its files, and its place in report.html. */
final class FigureFiles {
    /** On a screen, 7 points of text then take 12 pixels. */
    private static final double PIXELS_IN_A_POINT = 1.75;

    private final Figure figure;
    private final Drawing drawing;
    private final Map<FigureFormat, byte[]> files = new LinkedHashMap<>();

    /** Draws and saves. */
    FigureFiles(Figure plain, FigureOptions options, OutputFolder folder) {
        figure = options.overlaid(plain);
        drawing = new Drawing(figure, options.look());
        for (FigureFormat format : options.formats()) {
            files.put(format, drawing.file(format));
        }
        files.forEach((format, content) -> folder.write(nameOf(format), out -> out.write(content)));
    }

    /** The picture is inside the page, so that the report can be sent by itself. */
    String html() {
        byte[] png = files.get(FigureFormat.PNG);
        byte[] svg = png != null || files.containsKey(FigureFormat.SVG)
                ? files.get(FigureFormat.SVG)
                : drawing.file(FigureFormat.SVG);
        // A drawing of very many shapes is slow to open, and goes in as pixels.
        boolean vector = png == null || (svg != null && svg.length < 2 * png.length);
        return "<figure id=\"" + figure.name() + "\"><img alt=\"" + figure.name() + "\" style=\"width:"
                + Math.round(PIXELS_IN_A_POINT * drawing.width()) + "px\" src=\"data:image/"
                + (vector ? "svg+xml" : "png") + ";base64,"
                + Base64.getEncoder().encodeToString(vector ? svg : png)
                + "\">\n<figcaption>" + Html.escape(figure.caption()) + " <span>"
                + files.keySet().stream()
                        .map(this::nameOf)
                        .map(Html::linkToFile)
                        .collect(Collectors.joining(" "))
                + "</span></figcaption></figure>\n";
    }

    private String nameOf(FigureFormat format) {
        return figure.name() + "." + format;
    }
}
