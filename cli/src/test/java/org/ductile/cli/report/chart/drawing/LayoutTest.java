package org.ductile.cli.report.chart.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.ductile.cli.report.chart.Axis;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.FigureFormat;
import org.ductile.cli.report.chart.FigureLook;
import org.ductile.cli.report.chart.Layer;
import org.ductile.cli.report.chart.Panel;
import org.ductile.cli.report.chart.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PDFBox's reader says where each letter is, from the font that the file embeds. */
class LayoutTest {
    private static final double POINTS_IN_A_MM = 72 / 25.4;
    private static final double[] PERIODS = {0.05, 0.2, 1, 5};

    private static Figure crowded(int panels) {
        Axis x = Axis.log("Period (s)");
        Axis y = Axis.linear("Geometric mean yield pseudo-acceleration (g)");
        List<Layer> lines = IntStream.range(0, 6)
                .mapToObj(i -> Layer.line("yield ratio 0." + i, Style.series(i), PERIODS, new double[] {i, 2e-3, 1, i}))
                .toList();
        return Figure.grid(
                "crowded",
                "",
                3,
                IntStream.range(0, panels)
                        .mapToObj(i -> new Panel("modified-clough, " + i + "% damping", x, y, lines))
                        .toList());
    }

    private static Drawing at(double millimetres, boolean grey, Figure figure) {
        return new Drawing(
                figure, new FigureLook(OptionalDouble.of(millimetres * POINTS_IN_A_MM), grey, Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource({"50, 1", "85, 1", "85, 3", "85, 8", "180, 9", "300, 2"})
    void textKeepsItsSizeAndStaysWholeOnThePageAndOffOtherText(double millimetres, int panels) throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(at(millimetres, false, crowded(panels)).file(FigureFormat.PDF))) {
            Rectangle2D page = new Rectangle2D.Double(
                    0,
                    0,
                    pdf.getPage(0).getMediaBox().getWidth(),
                    pdf.getPage(0).getMediaBox().getHeight());
            List<TextPosition> letters = lettersOf(pdf);
            List<Rectangle2D> boxes = letters.stream().map(LayoutTest::boxOf).toList();

            assertThat(page.getWidth()).isCloseTo(millimetres * POINTS_IN_A_MM, within(1e-3));
            assertThat(letters).extracting(TextPosition::getFontSize).containsOnly(7f, 8f);
            assertThat(letters).extracting(TextPosition::getUnicode).doesNotContain("…");
            assertThat(boxes).allMatch(page::contains);
            assertThat(boxes)
                    .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
            assertThat(letters).allMatch(letter -> letter.getFont().isEmbedded());
        }
    }

    @Test
    void manyPanelsInOneColumnOfAJournalKeepToItsPage() throws IOException {
        BufferedImage image = pixels(at(85, false, crowded(6)));

        assertThat(image.getWidth()).isEqualTo(1004);
        assertThat(image.getHeight() / 300.0 * 25.4).isLessThan(230);
    }

    @Test
    void aGreyFigureHasNoColourAndMarksItsManyLines() throws IOException {
        Drawing grey = at(85, true, crowded(1));
        BufferedImage image = pixels(grey);
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());

        assertThat(Arrays.stream(pixels).distinct()).allMatch(rgb -> (rgb & 0xffffff) == 0x010101 * (rgb & 0xff));
        // Four on each line and one in the legend.
        assertThat(filledShapes(grey) - filledShapes(at(85, false, crowded(1)))).isEqualTo(6 * 5);
    }

    private static int filledShapes(Drawing drawing) {
        return new String(drawing.file(FigureFormat.SVG), StandardCharsets.UTF_8).split("stroke=\"none\"", -1).length;
    }

    private static BufferedImage pixels(Drawing drawing) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(drawing.file(FigureFormat.PNG)));
    }

    private static List<TextPosition> lettersOf(PDDocument pdf) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
            }
        }.getText(pdf);
        return letters;
    }

    /** From the baseline to the height of a capital, and a hair narrower than the letter's advance. */
    private static Rectangle2D boxOf(TextPosition letter) {
        return letter.getTextMatrix()
                .createAffineTransform()
                .createTransformedShape(
                        new Rectangle2D.Double(0.01, 0, letter.getWidthDirAdj() / letter.getFontSize() - 0.02, 0.75))
                .getBounds2D();
    }
}
