package org.ductile.cli.command.explore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.ductile.cli.CommandRun;
import org.ductile.cli.command.explore.Exploring.Answer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
    private static final String RECORD = "dt = 0.02 s, units: g\n0\n0.1\n-0.2\n0.15\n-0.05\n0\n";

    private static Exploring program;

    @BeforeAll
    static void start() {
        program = Exploring.of();
    }

    @AfterAll
    static void stop() {
        program.close();
    }

    private static void assertRefused(Answer answer, int status, String reason) {
        assertThat(answer.status()).as(answer.body()).isEqualTo(status);
        assertThat(answer.body()).contains(reason);
    }

    @Test
    void eachRunPrintsAnAddressWithItsOwnKey() {
        assertThat(program.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        try (Exploring other = Exploring.of()) {
            assertRefused(other.send("GET", program.address().getPath(), "", other.host()), 403, "key");
        }
        assertThat(program.get("").body()).contains("<title>Ductile</title>");
        assertThat(program.get("").head()).contains("default-src 'self'", "frame-ancestors 'none'", "nosniff");
    }

    /** Linux gives the whole of 127/8 to this machine, so a server on every address would answer there. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void itListensOnOneAddressAlone() {
        assertThatThrownBy(() -> new Socket("127.0.0.2", program.address().getPort()).close())
                .isInstanceOf(ConnectException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "main.js", "catalogue", "spectrum?period=1", "oscillator?period=1", "spectrum.csv?period=1"})
    void everyRequestNeedsTheKeyTheHostAndNoOtherOrigin(String rest) {
        String path = program.address().getPath() + rest;
        String own = "http://" + program.address().getAuthority();

        assertThat(program.send("GET", path, "", program.host(), "Origin: " + own)
                        .status())
                .isEqualTo(200);
        assertRefused(program.send("GET", "/" + rest, "", program.host()), 403, "key");
        assertRefused(program.send("GET", path, ""), 403, "Host");
        assertRefused(
                program.send(
                        "GET",
                        path,
                        "",
                        "Host: other.invalid:" + program.address().getPort()),
                403,
                "Host");
        assertRefused(program.send("GET", path, "", program.host(), "Origin: null"), 403, "Origin");
        assertRefused(program.send("GET", path, "", program.host(), "Origin: " + own + "0"), 403, "Origin");
    }

    @Test
    void anUploadIsGuardedLikeAnyRequest() {
        String query = "records?file=" + RECORD.length() + ":a.txt";
        String path = program.address().getPath() + query;

        assertRefused(program.send("POST", "/" + query, RECORD, program.host()), 403, "key");
        assertRefused(
                program.send("POST", path, RECORD, program.host(), "Origin: http://other.invalid"), 403, "Origin");
        assertRefused(program.get(query), 405, "POST");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../version.properties", "%2e%2e/report/report.css", "Gate.class", "/NOTICE", "none.js"})
    void onlyThePageIsServed(String name) {
        assertRefused(program.get(name), 404, "no such part");
    }

    @Test
    void noRequestReadsOrWritesAFile(@TempDir Path folder) throws IOException {
        String target = encoded(Files.writeString(folder.resolve("t.csv"), "period_s,psa_g\n0.5,1\n2,1\n"));
        String words = encoded("@" + Files.writeString(folder.resolve("words"), "0.05"));
        String record = encoded(Files.writeString(folder.resolve("r.txt"), RECORD));

        assertRefused(program.get("spectrum?period=1&target=" + target), 400, "--target");
        assertRefused(program.get("spectrum?period=1&damping=" + words), 400, "--damping");
        assertRefused(program.get("spectrum?period=1&=" + record), 400, "not an option here");
        assertRefused(program.get("spectrum?oscillators=" + target), 400, "not an option here");
        String curve = encoded(Files.writeString(folder.resolve("b.csv"), "d (mm),f (kN)\n0,0\n9,270\n40,300\n"));
        assertRefused(program.get("spectrum?period=1&model=hysteretic&backbone=" + curve), 400, "is not a point");
        assertRefused(program.get("spectrum?period=1&suite=" + record), 404, "no longer open");
        assertRefused(program.get("spectrum?period=1&out=" + encoded(folder.resolve("out"))), 400, "--out");
        assertRefused(program.upload("file=0:" + record, ""), 400, "no folder");
        assertRefused(program.upload("file=1:a&target=" + target, "1"), 400, "not an option here");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private static String encoded(Object value) {
        return URLEncoder.encode(value.toString(), UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectrum?period=log:0.1:1:1001                               | 1000 periods
            spectrum?period=1&damping=0.02,0.05                          | --damping takes one value
            spectrum?period=1&reduction=2&hardening=0,1                  | --hardening takes one value
            spectrum?period=1&reduction=2&model=flag,clough,takeda       | 2 springs
            spectrum?period=1&damping=5                                  | critical damping
            spectrum?period=1&reduction=2&model=flag&flag-height=2       | --flag-height
            spectrum?period=1&reduction=2&target=nassar-krawinkler       | ductility
            oscillator?period=1,2                                        | --period
            oscillator?period=1&record=1                                 | no such record
            oscillator?period=1&record=-1                                | whole number
            """)
    void aRequestBeyondTheLimitsIsRefusedWithTheReason(String request, String reason) {
        assertRefused(program.get(request), 400, reason);
    }

    @Test
    void sizesHaveLimits() {
        assertRefused(program.get("spectrum?period=" + "1,".repeat(33_000)), 414, "65536 characters");
        assertRefused(program.upload("file=1:a&file=64000000:b", "1"), 413, "64 MB");
        assertRefused(program.upload("file=5:a", "1"), 400, "in part");
        assertRefused(program.upload("file=1:a", "12"), 400, "not the files");
    }

    @Test
    void onlyTheLatestUploadsAreKept() {
        try (Exploring own = Exploring.of()) {
            List<String> ids = new ArrayList<>();
            for (int i = 0; i < 9; i++) {
                ids.add(idOf(own.upload("file=" + RECORD.length() + ":" + i + ".txt", RECORD)));
            }

            assertRefused(own.get("spectrum?period=1&suite=" + ids.get(0)), 404, "last 8 uploads");
            assertThat(own.get("spectrum?period=1&suite=" + ids.get(1)).messages("end"))
                    .hasSize(1);
            assertThat(own.get("spectrum?period=1&suite=0").messages("end")).hasSize(1);
        }
    }

    private static String idOf(Answer upload) {
        return JsonParser.parseString(upload.body()).getAsJsonObject().get("id").getAsString();
    }

    /** The older one can't finish first: it has some hundred thousand searches to do. */
    @Test
    void aNewerRequestCancelsAnOlderOneOfItsPage() throws IOException {
        StringBuilder files = new StringBuilder();
        String record = "dt = 0.02 s, units: g\n" + "0.1\n-0.2\n0.3\n0.1\n-0.3\n".repeat(20);
        for (int i = 0; i < 100; i++) {
            files.append("&file=").append(record.length()).append(':').append(i);
        }
        try (Exploring own = Exploring.of()) {
            String id = idOf(own.upload(files.substring(1), record.repeat(100)));
            String slow = "spectrum?suite=" + id + "&period=log:0.05:1:1000&ductility=8&model=clough&page=a&turn=1";
            assertRefused(own.get(slow + "&model=flag"), 400, "100000 points");
            try (Socket older = own.open("GET", own.address().getPath() + slow, "", own.host())) {
                assertThat(older.getInputStream().read()).isEqualTo('H');

                assertThat(own.get("spectrum?period=1&page=a&turn=2").messages("end"))
                        .hasSize(1);

                assertThat(new String(older.getInputStream().readAllBytes(), UTF_8))
                        .doesNotContain("{\"end\"");
            }
        }
    }

    @Test
    void aSearchIsStoppedPartWay() throws IOException {
        String slow = "oscillator?period=0.0005&ductility=4&model=total-degrading&damping=0.01&page=b&turn=1";
        try (Socket older = program.open("GET", program.address().getPath() + slow, "", program.host())) {
            assertThat(older.getInputStream().read()).isEqualTo('H');

            assertThat(program.get("oscillator?stop&page=b&turn=2").status()).isEqualTo(200);

            assertThat(new String(older.getInputStream().readAllBytes(), UTF_8)).doesNotContain("{\"analysis\"");
        }
    }

    @Test
    void aLateRequestOrAnotherPageCancelsNothing() {
        Turns turns = new Turns();
        turns.take("spectrum", Query.parse("page=a&turn=2"));

        assertThatThrownBy(() -> turns.take("spectrum", Query.parse("page=a&turn=1")))
                .isInstanceOf(CancellationException.class);
        turns.take("spectrum", Query.parse("page=b&turn=3"));
        turns.take("oscillator", Query.parse("page=a&turn=3"));
        assertThat(Thread.interrupted()).isFalse();

        Turns.Turn newer = turns.take("spectrum", Query.parse("page=a&turn=3"));
        assertThat(Thread.interrupted()).isTrue();
        newer.close();
        turns.take("spectrum", Query.parse("page=a&turn=4"));
        assertThat(Thread.interrupted()).as("a finished request's thread").isFalse();
    }

    @Test
    void aPortInUseIsNamed() {
        int port = program.address().getPort();

        CommandRun.ductile("explore --no-open --port " + port).assertRefused("--port " + port, "in use");
        CommandRun.ductile("explore --port 70000").assertRefused("--port", "65535");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutABrowserItSaysHowToTunnel() {
        try (Exploring none = new Exploring(Map.of());
                Exploring failing = new Exploring(Map.of("BROWSER", "false"));
                Exploring opened = new Exploring(Map.of("BROWSER", "true"))) {
            int port = none.address().getPort();
            assertThat(none.notes()).contains("ssh -N -L " + port + ":127.0.0.1:" + port);
            assertThat(failing.notes()).contains("No browser");
            assertThat(opened.notes()).doesNotContain("No browser");
        }
    }
}
