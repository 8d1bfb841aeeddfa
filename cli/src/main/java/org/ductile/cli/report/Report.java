package org.ductile.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.io.RunFile;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;

/** Builds report.html from top to bottom. Every argument is plain text, never markup. */
public final class Report {
    /** A piece of the page. */
    private sealed interface Part {}

    private record Heading(String text) implements Part {}

    private record Picture(Figure figure) implements Part {}

    private record Markup(String html) implements Part {}

    /** With fewer headings and figures, a page needs no list of them. */
    private static final int FEWEST_IN_CONTENTS = 6;

    private final String title;
    /** Why some figures could not be made, by their names. */
    private final Map<String, String> faults = new HashMap<>();

    private final List<Part> parts = new ArrayList<>();
    private final Set<String> figureNames = new LinkedHashSet<>();

    public Report(String title) {
        this.title = title;
    }

    /** It is left out if nothing follows it. */
    public Report heading(String text) {
        parts.add(new Heading(text));
        return this;
    }

    public Report subheading(String text) {
        return add(Html.element("h3", text));
    }

    public Report paragraph(String text) {
        return add(Html.element("p", text));
    }

    /** A paragraph that stands out, for a verdict or a warning. */
    public Report notice(String text) {
        return add(Html.element("aside", text));
    }

    /** A notice that goes above all else. */
    public void warnFirst(String text) {
        parts.add(0, new Markup(Html.element("aside", text)));
    }

    public Report bullets(List<String> items) {
        return add(items.stream()
                .map(item -> Html.element("li", item))
                .collect(Collectors.joining("", "<ul>\n", "</ul>\n")));
    }

    /** A table under a caption, which may be empty. */
    public Report table(String caption, List<String> header, List<List<String>> rows) {
        return markedTable(
                caption,
                header,
                rows.stream().map(row -> row.stream().map(Cell::plain).toList()).toList());
    }

    /** The rows as a printed table shows them. */
    public <T> Report table(String caption, Table<T> table, List<T> rows, Units unit) {
        return table(
                caption,
                table.headings(unit),
                rows.stream().map(row -> table.cells(row, unit)).toList());
    }

    public Report markedTable(String caption, List<String> header, List<List<Cell>> rows) {
        return add(HtmlTable.of(caption, header, rows));
    }

    /** A figure over its caption. It is drawn by {@link #save}, as and if the options say. */
    public Report figure(Figure figure) {
        if (!figureNames.add(figure.name())) {
            throw new IllegalArgumentException("Two figures are named '" + figure.name() + "'");
        }
        parts.add(new Picture(figure));
        return this;
    }

    /** A section for the figures of {@code --plot Y:X}, from a table with these columns. */
    public Report pairs(List<ColumnPair> pairs, List<String> columns, Function<ColumnPair, Figure> drawing) {
        heading("Columns against each other");
        pairs.forEach(pair -> pair.fault(columns)
                .ifPresentOrElse(fault -> faults.put(pair.figureName(), fault), () -> figure(drawing.apply(pair))));
        return this;
    }

    /** The closing section: the command line that made the report. */
    public Report command(String commandLine) {
        return heading("The command that made this report").add(Html.element("pre", commandLine));
    }

    /** What the options ask for and this report cannot give: a sentence for each. */
    public List<String> shortcomings(FigureOptions options) {
        List<String> found = new ArrayList<>();
        for (String name : options.named()) {
            if (figureNames.stream()
                    .noneMatch(own -> own.equals(name)
                            || FigureCatalogue.withoutNumber(own).equals(name))) {
                found.add(faults.getOrDefault(
                        name,
                        "--plot: these results have no figure named '" + name + "'."
                                + (figureNames.isEmpty() ? "" : " They have " + String.join(", ", figureNames) + ".")));
            }
        }
        for (OverlayCurves overlay : options.overlays()) {
            if (figures(options).stream().noneMatch(overlay::isIn)) {
                found.add("--overlay: no figure that is drawn shows two of the columns of " + overlay.file() + ".");
            }
        }
        return found;
    }

    /** For a command that only draws: refuses options that would leave out something that they ask for. */
    public void requireAll(FigureOptions options) {
        shortcomings(options).forEach(fault -> {
            throw new BadInputException(fault);
        });
        if (options.chooses() && options.named().isEmpty()) {
            throw new BadInputException("--plot none leaves nothing to draw. Name figures, or leave it out for all.");
        }
    }

    public List<String> figureFiles(FigureOptions options) {
        return figures(options).stream()
                .flatMap(figure -> options.formats().stream().map(format -> figure.name() + "." + format))
                .toList();
    }

    /** The figures that the options allow. */
    public List<Figure> figures(FigureOptions options) {
        List<Figure> figures = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Picture picture && options.allows(picture.figure.name())) {
                figures.add(picture.figure);
            }
        }
        return figures;
    }

    /**
     * Draws each figure's files, writes report.html, and warns of any {@link #shortcomings}. Save the numbers first.
     *
     * @throws org.ductile.cli.report.chart.CannotDrawException if this machine cannot draw
     */
    public void save(OutputFolder folder, FigureOptions options, Console console) {
        shortcomings(options).forEach(console::warn);
        StringBuilder body = new StringBuilder();
        StringBuilder contents = new StringBuilder();
        int entries = 0;
        String section = "";
        for (Part part : shown(options)) {
            if (part instanceof Heading heading) {
                section = heading.text.replace(' ', '-');
                String id = "section-" + ++entries;
                body.append("<h2 id=\"" + id + "\">" + Html.escape(heading.text) + "</h2>\n");
                contents.append("<b>" + Html.link("#" + id, heading.text) + "</b>\n");
            } else if (part instanceof Picture picture) {
                entries++;
                body.append(new FigureFiles(picture.figure, options, folder).html());
                String name = picture.figure.name();
                contents.append(name.equalsIgnoreCase(section) ? "" : Html.link("#" + name, name) + "\n");
            } else {
                body.append(((Markup) part).html);
            }
        }
        String tables = folder.files().stream()
                .filter(name -> name.endsWith(".csv") && !name.contains("/"))
                .sorted(Comparator.comparing(name -> !name.equals(OutputFolder.RESULTS)))
                .map(name -> Html.linkToFile(name) + "\n")
                .collect(Collectors.joining());
        String links = (entries >= FEWEST_IN_CONTENTS ? Html.navigation("Contents", contents.toString()) : "")
                + Html.navigation("Files", tables + Html.linkToFile(RunFile.NAME) + "\n");
        folder.writeText(OutputFolder.REPORT, Html.page(title, links + body));
    }

    /**
     * Draws again, touches no table, and names the files written. If only some figures are chosen, the report that has
     * the others stays.
     */
    public List<String> redraw(OutputFolder folder, FigureOptions options, Console console) {
        requireAll(options);
        List<String> files = figureFiles(options);
        files.forEach(folder::requireFree);
        if (options.chooses()) {
            figures(options).forEach(figure -> new FigureFiles(figure, options, folder));
            return files;
        }
        save(folder, options, console);
        return List.of(OutputFolder.REPORT);
    }

    /** The end of a run whose numbers are saved: adds its command, saves the report and marks the folder complete. */
    public void complete(OutputFolder folder, FigureOptions options, Console console) {
        command(folder.manifest().commandLine()).save(folder, options, console);
        folder.finish();
        console.note("Wrote " + folder.path().resolve(OutputFolder.REPORT));
    }

    private List<Part> shown(FigureOptions options) {
        List<Part> shown = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Heading && !shown.isEmpty() && shown.get(shown.size() - 1) instanceof Heading) {
                shown.remove(shown.size() - 1);
            }
            if (!(part instanceof Picture picture) || options.allows(picture.figure.name())) {
                shown.add(part);
            }
        }
        return shown;
    }

    private Report add(String html) {
        parts.add(new Markup(html));
        return this;
    }
}
