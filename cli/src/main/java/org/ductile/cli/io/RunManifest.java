package org.ductile.cli.io;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What made the results in a folder.
 *
 * @param arguments the command line as given, with {@code @file} arguments expanded
 * @param options each option that bears on the numbers, by its name with dashes, defaults included
 */
public record RunManifest(
        String programVersion,
        String command,
        List<String> arguments,
        Map<String, String> options,
        List<Input> records) {

    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\p{L}\\p{N}_%+=:,./-]+");

    /**
     * A record that was analysed.
     *
     * @param name its name in the results
     * @param source its file as the user named it, or the name of the built-in record
     */
    public record Input(String name, String source, String sha256) {}

    public RunManifest {
        arguments = List.copyOf(arguments);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
        records = List.copyOf(records);
    }

    /** With options whose values the command worked out itself. */
    public RunManifest with(Map<String, String> resolved) {
        Map<String, String> changed = new TreeMap<>(options);
        changed.putAll(resolved);
        return new RunManifest(programVersion, command, arguments, changed, records);
    }

    /** The command, ready to paste into a shell. */
    public String commandLine() {
        return commandLine(arguments);
    }

    /** Any arguments as a command, quoted where a shell needs it. */
    public static String commandLine(List<String> arguments) {
        return arguments.stream().map(RunManifest::quoted).collect(Collectors.joining(" ", "ductile ", ""));
    }

    private static String quoted(String word) {
        return SAFE_IN_A_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Whether a release before 1.2 began it, some of whose results have since been corrected. */
    public boolean isOfEarlierRelease() {
        return programVersion.matches("1\\.[01]\\..*");
    }

    public List<String> recordNames() {
        return records.stream().map(Input::name).toList();
    }
}
