package org.ductile.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedApiTest {
    /** A type before and after a change, and a part of the complaint, if there should be one. */
    private static final String CHANGES = """
            interface T { void a(); } | interface T { void a(); void b(); } | new: subtypes must implement b()
            interface T { default void a() {} } | interface T { void a(); } | new: subtypes must implement a()
            interface T {} | interface T extends Runnable {} | new: subtypes must implement run()
            abstract class T {} | abstract class T { abstract void a(); } | new: subtypes must implement a()
            interface T {} | sealed interface T { record U() implements T {} } | lost: extensible
            class T {} | final class T {} | lost: extensible
            class T {} | abstract class T {} | lost: new()
            class T implements Cloneable {} | class T {} | lost: is Cloneable
            class T { public void a() {} } | class T { void a() {} } | lost: a(): void
            class T { public void a() {} } | class T { public final void a() {} } | lost: subtypes may override a()
            class T { public void a() {} } | class T { public static void a() {} } | lost: a(): void
            class T { protected void a() {} } | class T {} | lost: protected a(): void
            interface T { int a(); } | interface T { long a(); } | lost: a(): int
            interface T { void a(); } | interface T { void a() throws Exception; } | lost: a(): void
            interface T { void a(int... b); } | interface T { void a(int[] b); } | lost: a(int...)
            interface T { Class<Long> a(); } | interface T { Class<Byte> a(); } | lost: a(): Class<Long>
            record T(int a) {} | record T(int a, int b) {} | lost: new(int)
            enum T { A, B } | enum T { A } | lost: static final B
            enum T { A } | enum T { A, B } |
            record T(int a) {} | record T(int a, int b) { public T(int a) { this(a, 0); } } |
            interface T { void a(); } | interface T { default void a() {} default void b() {} } |
            """;

    @ParameterizedTest
    @ValueSource(strings = {"hysteresis", "records", "solver", "masonry"})
    void everyPromiseIsKept(String module) {
        List<String> broken = new ArrayList<>();
        String promises = Arrays.stream(Release.values())
                .map(release -> release.text("api/" + module + ".txt"))
                .collect(Collectors.joining());
        for (String entry : promises.split("\n(?=\\S)")) {
            List<String> lines = entry.lines().map(String::strip).toList();
            String name = lines.get(0);
            try {
                ApiPromises.broken(lines.subList(1, lines.size()), Class.forName(name))
                        .forEach(complaint -> broken.add(name + " " + complaint));
            } catch (ClassNotFoundException e) {
                broken.add(name + " is gone");
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void breaksAreToldFromAdditions(@TempDir Path dir) throws IOException, ClassNotFoundException {
        List<String[]> changes =
                CHANGES.lines().map(line -> line.split(" *\\| *", -1)).toList();
        List<String> sources = new ArrayList<>();
        for (int i = 0; i < 2 * changes.size(); i++) {
            Path file = Files.createDirectory(dir.resolve("p" + i)).resolve("T.java");
            Files.writeString(file, "package p" + i + "; public " + changes.get(i / 2)[i % 2]);
            sources.add(file.toString());
        }
        sources.addAll(List.of("-proc:none", "-cp", dir.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, sources.toArray(String[]::new)))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {dir.toUri().toURL()})) {
            for (int i = 0; i < changes.size(); i++) {
                String[] change = changes.get(i);
                List<String> broken = ApiPromises.broken(
                        ApiPromises.of(loader.loadClass("p" + 2 * i + ".T")),
                        loader.loadClass("p" + (2 * i + 1) + ".T"));
                if (change[2].isEmpty()) {
                    assertThat(broken).as(change[1]).isEmpty();
                } else {
                    assertThat(broken).as(change[1]).anyMatch(line -> line.startsWith(change[2]));
                }
            }
        }
    }
}
