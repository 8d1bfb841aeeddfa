package org.ductile.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.ductile.cli.report.chart.PlainText;

/** Writes any text so that a browser takes it as text. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return PlainText.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String link(String address, String text) {
        return "<a href=\"" + escape(address) + "\">" + escape(text) + "</a>";
    }

    /** To a file of Ductile's own beside the report, whose name needs no encoding. */
    static String linkToFile(String name) {
        return link(name, name);
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
    }

    static String navigation(String name, String links) {
        return "<nav aria-label=\"" + name + "\"><span>" + name + "</span>\n" + links + "</nav>\n";
    }

    static String page(String title, String body) {
        try (InputStream css = Html.class.getResourceAsStream("report.css")) {
            return """
                    <!DOCTYPE html>
                    <html lang="en">
                    <head>
                    <meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    """ + element("title", title) + "<style>\n" + new String(css.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n" + element("h1", title) + body + "</body>\n</html>\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
