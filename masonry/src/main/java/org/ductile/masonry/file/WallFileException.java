package org.ductile.masonry.file;

/** Thrown when a wall file can't be used. The message names the file, the line and the remedy. */
public final class WallFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WallFileException(String message) {
        super(message);
    }

    WallFileException(String message, Throwable cause) {
        super(message, cause);
    }
}
