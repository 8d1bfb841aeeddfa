package org.ductile.masonry;

/** Checks on the values that the formulas are given. */
final class Inputs {
    private Inputs() {}

    static void require(boolean condition, String input, String problem) {
        if (!condition) {
            throw new InvalidInputException(input, problem);
        }
    }

    static void requirePositive(double value, String input) {
        require(value > 0 && Double.isFinite(value), input, "must be greater than zero");
    }

    static void requireNotNegative(double value, String input) {
        require(value >= 0 && Double.isFinite(value), input, "must be zero or more");
    }
}
