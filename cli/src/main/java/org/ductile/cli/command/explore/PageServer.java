package org.ductile.cli.command.explore;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_REQ_TOO_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.ductile.cli.io.BadInputException;
import org.ductile.cli.io.Console;

/** Listens, and hands each request that the gate admits to what answers it. */
final class PageServer implements AutoCloseable {
    private static final int REQUESTS_AT_ONCE = 12;
    private static final int LONGEST_QUERY = 65_536;
    private static final String UPLOADS = "records";

    private final HttpServer server;
    private final ExecutorService workers = Executors.newFixedThreadPool(REQUESTS_AT_ONCE);
    private final Turns turns = new Turns();
    private final Gate gate;
    private final OpenSuites suites;
    private final Console console;

    PageServer(int port, OpenSuites suites, Console console) throws IOException {
        // The JDK's server takes these only as properties. Without the first, each answer waits 40 ms; without the
        // second, a client that stalls keeps a thread for good.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "300");
        this.suites = suites;
        this.console = console;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(Gate.HOST)[0], port), 0);
        gate = new Gate(server.getAddress().getPort());
        server.setExecutor(workers);
        server.createContext("/", this::handle);
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    String address() {
        return gate.address();
    }

    @Override
    public void close() {
        server.stop(0);
        workers.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        Reply reply = new Reply(exchange);
        try (exchange) {
            try {
                answer(exchange, reply);
            } catch (RefusedRequestException e) {
                reply.refuse(e.status(), e.getMessage());

            } catch (CancellationException e) {
                reply.refuse(HTTP_CONFLICT, e.getMessage());
            } catch (OutOfMemoryError e) {
                reply.refuse(HTTP_INTERNAL_ERROR, "Out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g.");
            } catch (UncheckedIOException pageHasLeft) {
                throw pageHasLeft.getCause();
            } catch (RuntimeException e) {
                if (BadInputException.isOfInput(e)) {
                    reply.refuse(HTTP_BAD_REQUEST, e.getMessage());
                    return;
                }
                console.error("this is a bug in Ductile. Please report it with the page's command and these lines:");
                e.printStackTrace(console.err());
                reply.refuse(HTTP_INTERNAL_ERROR, "This is a bug in Ductile. The terminal has the details to report.");
            }
        }
    }

    private void answer(HttpExchange exchange, Reply reply) throws IOException {
        String name = gate.admit(exchange.getRequestURI().getRawPath(), exchange.getRequestHeaders());
        String method = name.equals(UPLOADS) ? "POST" : "GET";
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new RefusedRequestException(HTTP_BAD_METHOD, "The method must be " + method + ".");
        }
        String raw = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        if (raw.length() > LONGEST_QUERY) {
            throw new RefusedRequestException(
                    HTTP_REQ_TOO_LONG,
                    "A request's options and file names may have " + LONGEST_QUERY
                            + " characters. Use ranges, or one archive.");
        }
        Query query = Query.parse(raw);
        Turns.Turn turn = turns.take(name, query);
        try (turn) {
            switch (query.text("stop").isPresent() ? "stop" : name) {
                case "stop" -> reply.json(true);
                case "catalogue" -> reply.json(PageCatalogue.of(suites));
                case "spectrum" -> new SpectrumFeed(study(query)).send(reply);
                case "oscillator" -> OscillatorFeed.send(suites.askedBy(query), query, reply);
                case "spectrum.csv" ->
                    reply.whole("text/csv", study(query).csv().getBytes(UTF_8));
                case "statistics.csv" ->
                    reply.whole("text/csv", study(query).statistics().getBytes(UTF_8));
                case UPLOADS -> {
                    OpenSuite upload = Upload.read(suites.launcherFromAnywhere(), query, exchange.getRequestBody());
                    suites.add(upload);
                    reply.json(upload.listing());
                }
                default -> PageFiles.send(name, reply);
            }
        }
    }

    private PageStudy study(Query query) {
        return PageStudy.of(suites.askedBy(query), query);
    }
}
