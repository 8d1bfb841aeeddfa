package org.ductile.records.suite;

/** Records that cannot be used as they were asked for. The message names them, the cause and the remedy. */
public final class SuiteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SuiteException(String message) {
        super(message);
    }

    SuiteException(String message, Throwable cause) {
        super(message, cause);
    }
}
