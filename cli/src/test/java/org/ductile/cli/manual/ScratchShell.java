package org.ductile.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.cli.CommandRun;
import org.ductile.cli.Main;
import org.ductile.cli.io.Console;

/**
 * Runs command lines in a given folder. Java cannot change its working folder, and a process for each command would be
 * slow, so one more JVM runs them all: it answers each line with a line of JSON.
 */
final class ScratchShell implements AutoCloseable {
    private static final Pattern COMMAND = Pattern.compile("(?:\\./)?ductile(?<arguments>(?: [^|&;<>$*`#]*?)?)"
            + "(?: < *(?<input>\\S+))?(?: > *(?<file>\\S+))?(?: +#.*)?");
    private static final Pattern WRITING = Pattern.compile("printf '(?<text>[^'%]*)' > (?<file>\\S+)");

    private final Process process;
    private final PrintStream commands;
    private final BufferedReader answers;

    ScratchShell(Path folder) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ScratchShell.class.getName())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        commands = new PrintStream(process.getOutputStream(), true, UTF_8);
        answers = process.inputReader(UTF_8);
    }

    CommandRun run(String line) throws IOException {
        commands.println(line);
        return new Gson().fromJson(answers.readLine(), CommandRun.class);
    }

    @Override
    public void close() {
        process.destroy();
    }

    public static void main(String[] unused) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PrintStream answers = new PrintStream(System.out, true, UTF_8);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            answers.println(new Gson().toJson(execute(line)));
        }
    }

    private static CommandRun execute(String line) throws IOException {
        Matcher writing = WRITING.matcher(line);
        if (writing.matches()) {
            Files.writeString(
                    Path.of(writing.group("file")), writing.group("text").translateEscapes());
            return new CommandRun(0, "", "");
        }
        Matcher command = COMMAND.matcher(line);
        if (!command.matches()) {
            return new CommandRun(1, "", "not a plain ductile command: put it in a text block");
        }
        // An argument file is split into words as a shell would split the line.
        Path words = Files.writeString(Path.of(".arguments"), command.group("arguments"));
        String input = command.group("input");
        byte[] piped = input == null ? new byte[0] : Files.readAllBytes(Path.of(input));
        String file = command.group("file");
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = Main.run(List.of("@" + words), Map.of(), new Console(new ByteArrayInputStream(piped), out, err));
        if (file != null) {
            Files.write(Path.of(file), out.toByteArray());
        }
        return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
