package org.ductile.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Java says nothing of a compiler option that matches no method, so a rename would only make Ductile slower. */
class LauncherOptionsTest {
    private static final Pattern METHOD =
            Pattern.compile("(?<=\\s)((?:solver|cli|records|hysteresis)\\.[\\w.]+)::([\\w*]+)");
    private static final Pattern CLASS_OR_PACKAGE = Pattern.compile("org\\.ductile\\.[\\w.]*\\w");

    @Test
    void everyMethodThatTheLauncherNamesExists() throws IOException {
        assertThat(named(METHOD))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(
                                Class.forName("org.ductile." + name.group(1)).getDeclaredMethods())
                        .extracting(Method::getName)
                        .as(name.group())
                        .anyMatch(method -> method.matches(name.group(2).replace("*", ".*"))));
    }

    @Test
    void everyClassAndPackageThatItNamesExists() throws IOException {
        assertThat(named(CLASS_OR_PACKAGE))
                .extracting(name -> "src/main/java/" + name.group().replace('.', '/'))
                .isNotEmpty()
                .allMatch(path -> Files.exists(Path.of(path)) || Files.exists(Path.of(path + ".java")));
    }

    private static List<MatchResult> named(Pattern pattern) throws IOException {
        return pattern.matcher(Files.readString(Path.of("src/dist/lib/start.sh")))
                .results()
                .toList();
    }
}
