package org.ductile.cli.options;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.ResultColumn.Trait;
import picocli.CommandLine.Option;

/** Which settings run across a table or a figure's panels, and which split it. Neither bears on a number. */
public final class LayoutOptions {
    @Option(
            names = "--across",
            order = 901,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "SETTINGS",
            description = "A column for each value of these (default: the strength), or none.")
    private List<String> across;

    @Option(
            names = "--split",
            order = 902,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "SETTINGS",
            description = "A block for each value of these (default: the model), or none.")
    private List<String> split;

    /** Empty unless it was given. */
    public Optional<List<ResultColumn>> across() {
        return settings("--across", across);
    }

    public Optional<List<ResultColumn>> split() {
        Optional<List<ResultColumn>> settings = settings("--split", split);
        if (!Collections.disjoint(settings.orElse(List.of()), across().orElse(List.of()))) {
            throw new BadInputException("--across and --split name the same setting. Give it to one of them.");
        }
        return settings;
    }

    private static Optional<List<ResultColumn>> settings(String option, List<String> names) {
        return Optional.ofNullable(names)
                .map(given -> given.stream()
                        .filter(name -> !name.equals(Numbers.NONE))
                        .map(name -> setting(option, name))
                        .distinct()
                        .toList());
    }

    /** The setting that an option names, or the record. As a setting, ductility is the target. */
    public static ResultColumn setting(String option, String name) {
        return Columns.called(name)
                .map(column -> column == Columns.DUCTILITY ? Columns.TARGET_DUCTILITY : column)
                .filter(column -> column.has(Trait.SETTING) || column == Columns.RECORD)
                .orElseThrow(() -> new BadInputException(option + ": '" + name
                        + "' is no setting. Name one as its option or its column is, such as period or yield_ratio."));
    }
}
