package org.ductile.cli.manual;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An {@code sh} block of the manual, and what is written after it, up to the next one or the next heading. */
record Example(String block, String prose) {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(\\.\\d+)?(e-?\\d+)?");
    private static final Pattern BOLD = Pattern.compile("\\*\\*(-?\\d+(?:\\.\\d+)?)(?: ?[\\w/%]+)?\\*\\*");
    private static final Pattern SHOWN = Pattern.compile("(?s)\\A\\s*```text\\R(.*?)```");

    List<String> commands() {
        return block.replaceAll("\\\\\\R", " ")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    /** The bold numbers that no printed one rounds to, and the lines of a text block straight after that weren't printed. */
    List<String> misquoted(String printed) {
        Stream<String> numbers =
                BOLD.matcher(prose).results().map(bold -> bold.group(1)).filter(quoted -> !has(printed, quoted));
        Stream<String> lines = SHOWN.matcher(prose)
                .results()
                .flatMap(shown -> shown.group(1).lines())
                .filter(line ->
                        !line.strip().equals("...") && !squeezed(printed).contains(squeezed(line)));
        return Stream.concat(numbers, lines).toList();
    }

    private static boolean has(String printed, String quoted) {
        BigDecimal wanted = new BigDecimal(quoted);
        return NUMBER.matcher(printed)
                .results()
                .map(MatchResult::group)
                .anyMatch(number -> new BigDecimal(number)
                        .setScale(wanted.scale(), RoundingMode.HALF_UP)
                        .equals(wanted));
    }

    private static String squeezed(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
