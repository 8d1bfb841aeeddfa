package org.ductile.records.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How the numbers of a plain text file are arranged, for a file that does not show it. */
public final class Layout {
    /** One series of accelerations, read across each row in turn. */
    public static final Layout ROWS = new Layout("rows", List.of());

    /** Pairs of time and acceleration, any number to a row. */
    public static final Layout PAIRS = new Layout("pairs", List.of());

    /** A channel of acceleration in every column, and no times. */
    public static final Layout CHANNELS = new Layout("channels", List.of());

    /** What a column holds. */
    enum Role {
        TIME,
        ACC,
        UP,
        SKIP;

        boolean isAcceleration() {
            return this == ACC || this == UP;
        }
    }

    private final String text;
    private final List<Role> roles;

    private Layout(String text, List<Role> roles) {
        this.text = text;
        this.roles = List.copyOf(roles);
    }

    /**
     * The layout {@code rows}, {@code pairs} or {@code channels}; or a word for each column, joined by commas: {@code
     * time}, {@code acc}, {@code up} (vertical acceleration) or {@code skip}.
     */
    public static Layout parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        for (Layout layout : List.of(ROWS, PAIRS, CHANNELS)) {
            if (layout.text.equals(name)) {
                return layout;
            }
        }
        List<Role> roles = new ArrayList<>();
        for (String word : name.split(",", -1)) {
            roles.add(role(word.strip()));
        }
        if (roles.stream().noneMatch(Role::isAcceleration) || Collections.frequency(roles, Role.TIME) > 1) {
            throw new IllegalArgumentException("a layout needs an acc or up column, and at most one time column");
        }
        return of(roles);
    }

    static Layout of(List<Role> roles) {
        return new Layout(
                roles.stream().map(role -> role.name().toLowerCase(Locale.ROOT)).collect(Collectors.joining(",")),
                roles);
    }

    private static Role role(String word) {
        return switch (word) {
            case "time", "t" -> Role.TIME;
            case "acc", "accel", "acceleration", "a" -> Role.ACC;
            case "up", "vertical" -> Role.UP;
            case "skip", "vel", "velocity", "disp", "displacement" -> Role.SKIP;
            default ->
                throw new IllegalArgumentException("'" + word + "' is not part of a layout; give rows, pairs or"
                        + " channels, or time, acc, up or skip for each column, as in time,acc,skip");
        };
    }

    /** The role of each column, or none for the three named layouts. */
    List<Role> roles() {
        return roles;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Layout layout && text.equals(layout.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The text from which {@link #parse} gives this layout. */
    @Override
    public String toString() {
        return text;
    }
}
