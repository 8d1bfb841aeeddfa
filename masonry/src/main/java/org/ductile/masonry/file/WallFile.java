package org.ductile.masonry.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ductile.hysteresis.StandardModel;
import org.ductile.masonry.As3700;
import org.ductile.masonry.Calculation;
import org.ductile.masonry.EquivalentOscillator;
import org.ductile.masonry.Finding;
import org.ductile.masonry.Flexure;
import org.ductile.masonry.StrengthMethod;
import org.ductile.records.units.Dimension;

/** A wall as a file describes it, with every calculation that the file has the inputs for. */
public final class WallFile implements Calculation {
    private static final int VERSION = 1;
    /** Leaves room to change its unit without overflow. */
    private static final double LARGEST_RESULT = 1e290;

    private final String text;
    private final String name;
    private final List<Calculation> calculations = new ArrayList<>();
    private final Optional<EquivalentOscillator> oscillator;
    private final Optional<StandardModel> furtherSpring;
    private final List<String> warnings;

    private WallFile(TomlText source) {
        String file = source.file();
        text = source.text();
        Section top = Section.top(file, source.parse());
        requireKnownVersion(top);
        String title = top.withKnownKeys().has("name") ? top.text("name") : "";
        name = title.isBlank() ? file : title;
        source.doubtAbout(title).ifPresent(doubt -> top.warnIfGiven("name", doubt));
        Optional<WallReader> wall = top.child(WallTable.WALL).map(WallReader::of);
        Optional<StrengthReader> strength = top.child(WallTable.STRENGTH).map(StrengthReader::new);
        Optional<StrengthMethod> method = strength.map(reader -> reader.method(wall));
        if (method.filter(chosen -> chosen instanceof Flexure || chosen instanceof As3700)
                .isEmpty()) {
            wall.ifPresent(WallReader::warnOfUnusedVerticalLoad);
        }
        oscillator = wall.flatMap(reader -> reader.oscillator(method));
        Optional<SpringReader> spring = top.child(WallTable.SPRING).map(SpringReader::of);
        if (oscillator.isEmpty()) {
            top.warnIfGiven(
                    "spring", "has no effect: the seismic demand needs a [strength], a modulus and a seismic_weight");
        }
        furtherSpring = oscillator.flatMap(shaken -> spring).map(SpringReader::model);

        wall.map(WallReader::geometry).ifPresent(calculations::add);
        method.ifPresent(calculations::add);
        strength.map(StrengthReader::ratedChecks).ifPresent(calculations::addAll);
        new CheckReader(top, wall).checks().forEach(calculations::add);
        wall.flatMap(WallReader::stiffness).ifPresent(calculations::add);
        oscillator.ifPresent(calculations::add);
        oscillator.flatMap(shaken -> spring).ifPresent(calculations::add);
        if (calculations.isEmpty()) {
            throw new WallFileException(file + ": there is no wall here; give a [wall] and a [strength] table");
        }
        findings().forEach(finding -> requireFinite(file, finding));
        warnings = top.warnings();
    }

    private static void requireFinite(String file, Finding finding) {
        if (finding.value() instanceof Finding.Amount amount && !(Math.abs(amount.si()) < LARGEST_RESULT)) {
            throw new WallFileException(file + ": " + finding.quantity()
                    + " is too large to work out; check the numbers and units that it comes from");
        }
    }

    /** Comes before any other check, because a newer file may have keys that this release doesn't know. */
    private static void requireKnownVersion(Section top) {
        double version = top.optionalNumber("version").orElse(VERSION);
        if (version != VERSION) {
            throw top.refusal(
                    "version",
                    version > VERSION
                            ? "this file is of a newer version than " + VERSION + ", the newest that this release"
                                    + " reads; upgrade Ductile"
                            : "version must be " + VERSION);
        }
    }

    /**
     * Reads a wall file.
     *
     * @throws WallFileException if it can't be read or doesn't describe a possible wall
     */
    public static WallFile read(Path file) {
        return new WallFile(TomlText.read(file));
    }

    /**
     * Reads the text of a wall file.
     *
     * @param file what to call the text in messages
     * @throws WallFileException if it doesn't describe a possible wall
     */
    public static WallFile parse(String file, String text) {
        return new WallFile(new TomlText(file, text, false));
    }

    /** Returns a plain-text list of every table, key and unit that a file may have. */
    public static String reference() {
        return Arrays.stream(Dimension.values())
                .filter(dimension -> dimension != Dimension.MASS)
                .map(dimension ->
                        "  " + dimension.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": "
                                + String.join(", ", dimension.symbols()) + "\n")
                .collect(Collectors.joining("", WallTable.reference() + "units\n", ""));
    }

    /** Returns the wall's name, or the file's if it gives none. */
    public String name() {
        return name;
    }

    /** Returns the text that was read. */
    public String text() {
        return text;
    }

    /** Returns the wall's oscillator, if the file gives a strength, a modulus and a seismic weight. */
    public Optional<EquivalentOscillator> oscillator() {
        return oscillator;
    }

    /** Returns the spring to shake that oscillator with besides the thesis's two, if the file names one. */
    public Optional<StandardModel> furtherSpring() {
        return furtherSpring;
    }

    /** Returns a message, with its line, for each key that has no effect or not the one that might be expected. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<Finding> findings() {
        return calculations.stream()
                .flatMap(calculation -> calculation.findings().stream())
                .toList();
    }
}
