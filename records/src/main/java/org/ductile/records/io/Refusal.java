package org.ductile.records.io;

/** Why content cannot be read. {@link RecordFile} adds the name of the file. */
final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason);
    }

    Refusal(Line line, String reason) {
        super(line.at(reason));
    }

    static Refusal notAcceleration(Line line, String quantity) {
        return new Refusal(line, "this file holds " + quantity + ", not acceleration; use the acceleration file");
    }
}
