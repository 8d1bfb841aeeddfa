package org.ductile.cli.command.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** What the tests of the page share: one browser for them all, and a program for each. */
abstract class InBrowser {
    /** The page prints four digits. */
    static final double SHOWN_PERCENT = 0.06;

    /** Keeps on each canvas the lines and words that it now shows. */
    private static final String WATCH_CANVASES = """
            const pen = CanvasRenderingContext2D.prototype;
            const watch = (name, note) => {
              const draw = pen[name];
              pen[name] = function (...given) {
                note(this.canvas.shown ??= { lines: [], words: [] }, this, ...given);
                draw.apply(this, given);
              };
            };
            watch('clearRect', (shown) => Object.assign(shown, { lines: [], words: [] }));
            watch('beginPath', (shown) => { shown.path = []; });
            watch('lineTo', (shown, self, x, y) => shown.path.push({ x, y }));
            watch('fillText', (shown, self, text) => shown.words.push(text));
            watch('stroke', (shown, self) => self.lineCap === 'round'
              && shown.lines.push({ colour: self.strokeStyle, width: self.lineWidth, points: shown.path }));
            """;

    static ChromeDriver browser;

    @RegisterExtension
    static final BeforeAllCallback ONE_BROWSER = context ->
            context.getRoot().getStore(Namespace.GLOBAL).getOrComputeIfAbsent(InBrowser.class, key -> startBrowser());

    /** In pixels from the corner of the axes. */
    record Point(double x, double y) {}

    record Line(String colour, double width, List<Point> points) {}

    record Drawing(List<Line> lines, List<String> words) {}

    @TempDir
    Path folder;

    Exploring program;

    private static AutoCloseable startBrowser() {
        browser = Chromium.start();
        browser.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", WATCH_CANVASES));
        return browser::quit;
    }

    @AfterEach
    void noScriptFailed() {
        browser.get("about:blank");
        program.close();
        assertThat(browser.manage().logs().get("browser").getAll())
                .map(LogEntry::getMessage)
                .allMatch(message -> message.contains("Failed to load resource"));
    }

    Path write(String name, double peak, String header) throws IOException {
        String samples = IntStream.range(0, 300)
                .mapToObj(i -> peak * Math.sin(0.3 * i) * Math.sin(Math.PI * i / 299) + "\n")
                .collect(Collectors.joining());
        return Files.writeString(folder.resolve(name), header + samples);
    }

    /** A folder of records with these peaks in g, named 0.txt, 1.txt and so on. */
    Path suite(double... peaks) throws IOException {
        Path suite = Files.createDirectory(folder.resolve("suite"));
        for (int i = 0; i < peaks.length; i++) {
            write("suite/" + i + ".txt", peaks[i], "dt = 0.02 s, units: g\n");
        }
        return suite;
    }

    void open(String state, Object... records) {
        program = Exploring.of(records);
        go(state);
    }

    void go(String state) {
        browser.get("about:blank");
        browser.get(program.address() + "#" + state);
        settle();
    }

    static CSVRecord assertShows(String options, Object... record) {
        CSVRecord row = ductile("run --csv " + options, record).rows().get(0);
        assertThat(text(".status")).isEqualTo(row.get("status"));
        for (String column : List.of("ductility", "peak_disp_m", "error_estimate")) {
            assertReads(text("#verdicts [data-column=" + column + "]"), row, column);
        }
        return row;
    }

    static void assertReads(String shown, CSVRecord row, String column) {
        assertThat(Double.parseDouble(shown))
                .as(column)
                .isCloseTo(number(row, column), withinPercentage(SHOWN_PERCENT));
    }

    /** Holds a link's download to what the page's command prints, with more options. */
    static void assertDownloadIsTheCommands(String link, String more) {
        Object csv = browser.executeScript("return fetch(arguments[0].href).then((r) => r.text())", find(link));
        assertThat(csv)
                .isEqualTo(ductile(text("#command").replaceFirst("ductile ", "") + more)
                        .assertDone()
                        .out());
    }

    static Drawing drawing(String chart) {
        Object shown = browser.executeScript("return JSON.stringify(arguments[0].shown)", find(chart + " canvas"));
        return new Gson().fromJson((String) shown, Drawing.class);
    }

    static void type(String field, String value) {
        find(field).sendKeys(Keys.chord(Keys.CONTROL, "a"), value, Keys.ENTER);
        settle();
    }

    static void choose(String menu, String value) {
        new Select(find(menu)).selectByValue(value);
        settle();
    }

    static String chosen(String menu) {
        return new Select(find(menu)).getFirstSelectedOption().getText();
    }

    static void chooseStrength(String kind) {
        find("label:has([name=strength][value=" + kind + "])").click();
        settle();
    }

    static void settle() {
        await(() -> all("[aria-busy=false]").size() == 2);
    }

    static void await(BooleanSupplier condition) {
        new WebDriverWait(browser, Duration.ofMinutes(2), Duration.ofMillis(20))
                .until(page -> condition.getAsBoolean());
    }

    static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    static String text(String selector) {
        return find(selector).getText();
    }

    static List<String> texts(String selector) {
        return all(selector).stream().map(WebElement::getText).toList();
    }

    static String value(String field) {
        return find(field).getDomProperty("value");
    }
}
