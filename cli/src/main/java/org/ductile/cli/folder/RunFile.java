package org.ductile.cli.folder;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.ductile.cli.console.BadInputException;
import org.ductile.cli.console.FailureException;

/**
 * run.json, field for field.
 *
 * @param complete whether the run wrote everything that it meant to
 * @param files what the run wrote, once it is complete
 */
public record RunFile(
        int formatVersion,
        String programVersion,
        String command,
        List<String> arguments,
        SortedMap<String, String> options,
        List<RunManifest.Input> records,
        boolean complete,
        List<String> files) {

    public static final String NAME = "run.json";

    private static final int FORMAT_VERSION = 1;
    private static final Gson JSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    static RunFile of(RunManifest run, boolean complete, List<String> files) {
        return new RunFile(
                FORMAT_VERSION,
                run.programVersion(),
                run.command(),
                run.arguments(),
                run.options(),
                run.records(),
                complete,
                files);
    }

    /** Reads the run.json of a folder. One that is missing, damaged or of a later format is bad input. */
    public static RunFile read(Path folder) {
        Path file = folder.resolve(NAME);
        String remedy = ". Name a folder that Ductile wrote with --out.";
        RunFile run;
        try {
            run = JSON.fromJson(Files.readString(file), RunFile.class);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + FailureException.reason(e) + remedy, e);
        } catch (JsonParseException e) {
            throw new BadInputException(file + " is damaged" + remedy, e);
        }
        if (run != null && run.formatVersion > FORMAT_VERSION) {
            throw new BadInputException(file + " has format version " + run.formatVersion + ", and this Ductile reads "
                    + FORMAT_VERSION + ". Use a later Ductile.");
        }
        if (run == null || !run.hasEveryField()) {
            throw new BadInputException(file + " is damaged or is not Ductile's" + remedy);
        }
        return run;
    }

    public RunManifest manifest() {
        return new RunManifest(programVersion, command, arguments, options, records);
    }

    void write(Path folder) {
        AtomicFile.writeText(folder.resolve(NAME), JSON.toJson(this) + "\n");
    }

    private boolean hasEveryField() {
        return formatVersion == FORMAT_VERSION
                && programVersion != null
                && command != null
                && options != null
                && isFilled(arguments)
                && isFilled(records)
                && isFilled(files);
    }

    private static boolean isFilled(List<?> list) {
        return list != null && !list.contains(null);
    }
}
