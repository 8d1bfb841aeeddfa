package org.ductile.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"#]*)(?:#([^)]*))?[)\"]");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @Test
    void everyLinkLeadsToItsFileAndHeading() throws IOException {
        assertThat(Page.all())
                .flatMap(page ->
                        broken(page).stream().map(link -> page + ": " + link).toList())
                .isEmpty();
    }

    @Test
    void aBrokenLinkIsNoticed(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.md"), "# It's `here`\n[1](a.md#its-here) [2](#there) [3](b.md)");

        assertThat(broken(new Page(file))).containsExactly("](#there)", "](b.md)");
    }

    private static List<String> broken(Page page) {
        return LINK.matcher(page.text())
                .results()
                .filter(link -> {
                    Path file =
                            link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
                    return !Files.exists(file)
                            || (link.group(2) != null && !anchors(file).contains(link.group(2)));
                })
                .map(link -> link.group())
                .toList();
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path file) {
        return HEADING.matcher(new Page(file).text())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
