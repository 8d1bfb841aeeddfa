package org.ductile.cli.io;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.function.Supplier;
import org.ductile.records.io.RecordException;
import org.ductile.records.suite.SuiteException;

/** Bad options or input: exit status 2. The message names the file, line or option, and the remedy. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }

    public static BadInputException inputInTheWay(String file) {
        return new BadInputException("this run reads " + file
                + ", and would delete or overwrite it. Give a copy that is outside the folder, or another --out.");
    }

    public static BadInputException unusableName(InvalidPathException e) {
        String remedy;
        if (e.getInput().contains("*")) {
            remedy = "If * stands for several files, none matched: name their folder instead.";
        } else if (File.separatorChar == '\\') {
            remedy = "Rename the file, or name its folder.";
        } else {
            remedy = "If it has accents, use a UTF-8 locale, as in LC_ALL=C.UTF-8.";
        }
        return new BadInputException(
                "'" + e.getInput() + "' is not a usable file name (" + e.getReason() + "). " + remedy, e);
    }

    /** Calls the library, and blames the option if the library refuses an argument. */
    public static <T> T blaming(String option, Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException e) {
            throw isRefusal(e) ? new BadInputException(option + ": " + e.getMessage(), e) : e;
        }
    }

    /** Whether the fault is the input's, whoever found it. */
    public static boolean isOfInput(RuntimeException e) {
        return e instanceof BadInputException
                || e instanceof SuiteException
                || e instanceof RecordException
                || isRefusal(e);
    }

    /**
     * Whether Ductile's library refused an argument, which it does with exactly {@link IllegalArgumentException}. One that
     * began in Java, in another's library or in this module is a bug, even if the library passed it on.
     */
    public static boolean isRefusal(Throwable e) {
        if (e.getClass() != IllegalArgumentException.class) {
            return false;
        }
        if (e.getCause() != null && e.getCause().getClass() == IllegalArgumentException.class) {
            return isRefusal(e.getCause());
        }
        String thrower = e.getStackTrace().length == 0 ? "" : e.getStackTrace()[0].getClassName();
        return thrower.startsWith("org.ductile.") && !thrower.startsWith("org.ductile.cli.");
    }
}
