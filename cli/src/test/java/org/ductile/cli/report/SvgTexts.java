package org.ductile.cli.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the words of a figure. */
public final class SvgTexts {
    private SvgTexts() {}

    /** Each line of text, in the order drawn. */
    public static List<String> texts(Path svg) {
        try {
            return Pattern.compile(">([^<]+)</text>")
                    .matcher(Files.readString(svg))
                    .results()
                    .map(match -> match.group(1).replace('\u00a0', ' '))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
