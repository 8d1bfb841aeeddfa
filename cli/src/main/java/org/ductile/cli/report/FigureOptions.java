package org.ductile.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.FigureCatalogue.Entry;
import org.ductile.cli.report.chart.Figure;
import org.ductile.cli.report.chart.FigureFormat;
import org.ductile.cli.report.chart.FigureLook;
import org.ductile.cli.study.description.StudyDescription;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.records.io.RecordException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Which of a run's figures are drawn, and how. None of these options bears on a number. */
public class FigureOptions {
    private static final String NONE = "none";
    private static final List<FigureFormat> USUAL_FORMATS = List.of(FigureFormat.PNG, FigureFormat.SVG);

    @Spec
    private CommandSpec own;

    @Option(
            names = "--plot",
            order = 1100,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "NAMES",
            description = "Draw only these figures, named as their files are, or as Y:X for any two columns; or none.")
    private List<String> names;

    @Option(
            names = "--figure-width",
            order = 1102,
            paramLabel = "WIDTH",
            converter = FigureWidth.class,
            description = "Of every figure, as in 85mm or 3.5in. Text keeps its size.")
    private Double width;

    @Option(
            names = "--figure-format",
            order = 1103,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "LIST",
            description = "Any of png, svg and pdf (default: png,svg).")
    private List<FigureFormat> formats;

    @Option(
            names = {"--greyscale", "--grayscale"},
            order = 1104,
            description = "Draw without colour.")
    private boolean greyscale;

    @Option(names = "--title", order = 1104, paramLabel = "TEXT", description = "A title over each figure, or none.")
    private String title;

    /** Those of a command, if it draws. */
    public static Optional<FigureOptions> of(CommandSpec command) {
        for (CommandSpec mixin : command.mixins().values()) {
            Optional<FigureOptions> found =
                    mixin.userObject() instanceof FigureOptions own ? Optional.of(own) : of(mixin);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Refuses what this command could never draw. It computes nothing. */
    public final void check(String command) {
        if (names != null && names.contains(NONE) && names.size() > 1) {
            throw new BadInputException("--plot: none goes alone. Give it, or the names of figures.");
        }
        if (title != null && List.of(NONE).equals(names)) {
            throw new BadInputException("--title is for figures, and --plot none draws none. Leave one of them out.");
        }
        if ((names != null && names.isEmpty()) || (formats != null && formats.isEmpty())) {
            throw new BadInputException("--plot and --figure-format each need at least one name.");
        }
        List<Entry> possible = FigureCatalogue.of(command, pairs());
        requireAmong(possible, command);
        requireOverlaysOn(possible, column -> true);
    }

    /** Refuses, before it is computed, what a study will not have. */
    public final void check(StudyDescription study) {
        pairs().forEach(pair -> pair.requireIn(study.readable()));
        String command = study.kind().command();
        List<Entry> possible = FigureCatalogue.of(command, pairs()).stream()
                .filter(figure -> figure.isIn(study))
                .toList();
        requireAmong(possible, study.records() > 1 ? "this study" : "this " + command + " of one record");
        // No other setting runs along x if the period can.
        boolean periods = study.varied().contains(Columns.PERIOD);
        requireOverlaysOn(
                possible.stream().filter(figure -> allows(figure.name())).toList(),
                column -> !periods
                        || !pairs().isEmpty()
                        || column == Columns.PERIOD
                        || !Columns.SETTINGS.contains(column));
    }

    private void requireAmong(List<Entry> figures, String owner) {
        List<String> possible = figures.stream().map(Entry::name).toList();
        for (String name : named()) {
            if (!possible.contains(FigureCatalogue.withoutNumber(name))) {
                throw new BadInputException("--plot: " + owner + " has no figure named '" + name + "'. Choose from "
                        + FigureCatalogue.inWords(possible) + "; or none.");
            }
        }
    }

    private void requireOverlaysOn(List<Entry> figures, Predicate<ResultColumn> mayRunAcross) {
        List<String> across = figures.stream()
                .flatMap(figure -> figure.across().stream())
                .filter(name -> Columns.named(name).stream().allMatch(mayRunAcross))
                .distinct()
                .toList();
        List<String> up = figures.stream()
                .flatMap(figure -> figure.up().stream())
                .distinct()
                .toList();
        try {
            overlays().forEach(overlay -> overlay.require(across, up));
        } catch (RecordException e) {
            throw new BadInputException("--overlay: " + e.getMessage() + ".");
        }
    }

    /** Whether {@code --plot} was given. */
    public final boolean chooses() {
        return names != null;
    }

    /** The figures asked for by name. */
    public final List<String> named() {
        return names == null || names.contains(NONE)
                ? List.of()
                : names.stream()
                        .map(name -> ColumnPair.parse(name)
                                .map(ColumnPair::figureName)
                                .orElse(name))
                        .toList();
    }

    /** The figures named, or else those that the folder has from an earlier drawing. */
    public final List<String> asked(OutputFolder folder) {
        return chooses()
                ? named()
                : folder.files().stream()
                        .map(file -> file.replaceFirst("\\.[a-z]+$", ""))
                        .toList();
    }

    public final List<ColumnPair> pairs() {
        return ColumnPair.among(named());
    }

    public final boolean allows(String figure) {
        return names == null || named().contains(figure) || named().contains(FigureCatalogue.withoutNumber(figure));
    }

    public final List<FigureFormat> formats() {
        return formats == null ? USUAL_FORMATS : formats.stream().distinct().toList();
    }

    final FigureLook look() {
        return new FigureLook(
                width == null ? OptionalDouble.empty() : OptionalDouble.of(width),
                greyscale,
                Optional.ofNullable(title).map(text -> text.equals(NONE) ? "" : text));
    }

    /** With the user's own curves. */
    public final Figure overlaid(Figure plain) {
        Figure figure = plain;
        for (int i = 0; i < overlays().size(); i++) {
            figure = overlays().get(i).over(figure, i);
        }
        return figure;
    }

    List<OverlayCurves> overlays() {
        return List.of();
    }

    /** Those that were given, as they were typed; but for {@code --axes}, which study.json keeps. */
    public final List<String> arguments() {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : own == null ? List.<OptionSpec>of() : own.options()) {
            String name = option.names()[0];
            for (String value : name.equals("--axes") ? List.<String>of() : option.originalStringValues()) {
                words.addAll(option.arity().max() == 0 ? List.of(name) : List.of(name, value));
            }
        }
        return words;
    }

    /** The first that was given and does nothing without a folder. */
    public final Optional<String> needingAFolder() {
        return own == null
                ? Optional.empty()
                : own.options().stream()
                        .filter(option -> !option.originalStringValues().isEmpty()
                                && !option.longestName().equals("--axes"))
                        .map(option -> option.names()[0])
                        .filter(name -> !bearsOnWhatIsPrinted(name))
                        .findFirst();
    }

    protected boolean bearsOnWhatIsPrinted(String option) {
        return false;
    }
}
