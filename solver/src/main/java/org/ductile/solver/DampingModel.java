package org.ductile.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What the damper does once the spring leaves its initial slope. An elastic oscillator is the same under both. */
public enum DampingModel {
    /** The damper never changes: c = 2 ζ ω. */
    INITIAL,

    /**
     * The damper follows the slope s of the spring's branch, without P-delta, after Priestley and Grant (2005): c = 2 ζ
     * ω s, with s kept from 0 to 1. Level and falling branches are undamped.
     */
    TANGENT;

    /** The name in options and results: {@code initial} or {@code tangent}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The model with this {@link #id}, or empty if there is none. */
    public static Optional<DampingModel> named(String id) {
        return Arrays.stream(values()).filter(model -> model.id().equals(id)).findFirst();
    }
}
