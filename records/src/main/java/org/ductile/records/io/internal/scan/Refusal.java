package org.ductile.records.io.internal.scan;

import java.util.Optional;

/** Why content cannot be read. {@code RecordFile} adds the name of the file. */
public class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String otherContent;

    public Refusal(String reason) {
        this(reason, "");
    }

    public Refusal(Line line, String reason) {
        this(line.at(reason));
    }

    private Refusal(String reason, String otherContent) {
        super(reason);
        this.otherContent = otherContent;
    }

    public static Refusal notAcceleration(Line line, String quantity) {
        return holding(
                quantity, line.at("this file holds " + quantity + ", not acceleration; use the acceleration file"));
    }

    /** Of a file that is sound, but plainly holds something other than accelerations. A folder's search passes it. */
    public static Refusal holding(String otherContent, String reason) {
        return new Refusal(reason, otherContent);
    }

    /** Of a file that leaves its step or its unit to be given. */
    public static final class Unstated extends Refusal {
        private static final long serialVersionUID = 1L;

        Unstated(String reason) {
            super(reason);
        }
    }

    public Optional<String> otherContent() {
        return Optional.of(otherContent).filter(content -> !content.isEmpty());
    }
}
