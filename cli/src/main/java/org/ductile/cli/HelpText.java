package org.ductile.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ductile.cli.options.GivenTarget;
import org.ductile.cli.table.ColumnGroup;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.solver.spectrum.NamedTarget;
import org.ductile.solver.spectrum.Target;
import org.ductile.solver.spectrum.TargetSpectrum;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out what {@code --help} and {@code --help-all} print. */
final class HelpText {
    static final String ALL = "--help-all";

    private static final int MOST_BRIEF_LINES = 70;
    private static final int LONGEST_BRIEF_PARAGRAPH = 20;
    private static final int WIDTH = 100;
    private static final int WIDEST_OPTION = 28;

    /** What most people need. A new option is left to {@code --help-all} until it is named here. */
    private static final Set<String> COMMON = Set.of("""
            --period --damping --model --hardening --p-delta --yield-ratio --reduction --ductility \
            --mass --stiffness --yield-force --yield-disp --backbone --units --dt --scale-pga --pairs --suite \
            --levels --limit --hazard --path --amplitudes --cycles --port --no-open --test-units --test-columns \
            --table --across --split --table-format --statistic --group-by --overlay --plot --figure-width \
            --figure-format --csv --out --force --resume --length-unit --help --help-all""".split(" "));

    private HelpText() {}

    /** All of it, if that fits a screen or is asked for. */
    static String of(CommandLine command, boolean all) {
        CommandSpec spec = command.getCommandSpec();
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(WIDEST_OPTION)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .optionListHeading("%nOptions:%n");
        Map<String, IHelpSectionRenderer> sections = command.getHelpSectionMap();
        sections.put(
                UsageMessageSpec.SECTION_KEY_FOOTER, help -> targets(help) + columns(help) + unwrappedFooter(help));
        String whole = command.getUsageMessage();
        if (all || whole.lines().count() <= MOST_BRIEF_LINES) {
            return whole;
        }
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpText::commonOptions);
        sections.put(UsageMessageSpec.SECTION_KEY_FOOTER, HelpText::briefFooter);
        return command.getUsageMessage();
    }

    private static String commonOptions(Help help) {
        List<OptionSpec> common = help.commandSpec().options().stream()
                .filter(option -> COMMON.contains(option.longestName()))
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .map(HelpText::brief)
                .toList();
        return help.optionListExcludingGroups(common, help.createDefaultLayout(), null, help.parameterLabelRenderer());
    }

    /** Without any paragraph so long that it is for reference. */
    private static String briefFooter(Help help) {
        return Arrays.stream(unwrappedFooter(help).split("\n\n", -1))
                .filter(paragraph -> paragraph.lines().count() <= LONGEST_BRIEF_PARAGRAPH)
                .collect(Collectors.joining("\n\n"));
    }

    /** With the first sentence of its description; or, for the springs, with their names alone. */
    private static OptionSpec brief(OptionSpec option) {
        String text = option.longestName().equals("--model")
                ? "One or more of " + String.join(", ", option.completionCandidates()) + "."
                : option.description()[0].split("(?<=\\.) (?=[A-Z'])", 2)[0].replaceAll("%+", "%%");
        return option.toBuilder().description(text).build();
    }

    /** Only the commands that compare with a relation list them. */
    private static String targets(Help help) {
        if (help.commandSpec().findOption(GivenTarget.OPTION) == null) {
            return "";
        }
        boolean relations =
                ColumnGroup.RELATION.commands().contains(help.commandSpec().name());
        Map<String, String> titles = new LinkedHashMap<>();
        for (NamedTarget named : NamedTarget.values()) {
            if (relations || Target.parse(named.example()) instanceof TargetSpectrum) {
                titles.put("  " + named.example(), named.title());
            }
        }
        return "\nTargets, with values to replace:\n" + help.createTextTable(titles);
    }

    /** The spring's parameters are left out, since their options describe them. */
    private static String columns(Help help) {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (ResultColumn column : Columns.all()) {
            String options = column.group().options();
            if (column.parameter().isEmpty()
                    && column.group().commands().contains(help.commandSpec().name())) {
                meanings.put(
                        "  " + column.name(),
                        (options.isEmpty() ? "" : "with " + options + ": ")
                                + column.meaning().replace("%", "%%"));
            }
        }
        return meanings.isEmpty() ? "" : "\nColumns:\n" + help.createTextTable(meanings);
    }

    /** An example that picocli wrapped could not be pasted into a shell. */
    private static String unwrappedFooter(Help help) {
        return Arrays.stream(help.commandSpec().usageMessage().footer())
                .map(line -> line.replace("%%", "%") + "\n")
                .collect(Collectors.joining());
    }
}
