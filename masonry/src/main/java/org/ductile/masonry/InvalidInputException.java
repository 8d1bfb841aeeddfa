package org.ductile.masonry;

/** Thrown when a wall is given a value that no real wall can have. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String input;

    InvalidInputException(String input, String problem) {
        super(input + " " + problem);
        this.input = input;
    }

    /** Returns the name of the value at fault, spelt as its key in a wall file. */
    public String input() {
        return input;
    }
}
