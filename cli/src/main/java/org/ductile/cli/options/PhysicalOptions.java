package org.ductile.cli.options;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ductile.cli.io.BadInputException;
import org.ductile.records.units.Dimension;
import org.ductile.solver.structure.Property;
import org.ductile.solver.structure.Pushover;
import org.ductile.solver.structure.Structure;
import picocli.CommandLine.Option;

/** The size of the spring, in real units. */
public final class PhysicalOptions {
    @Option(
            names = "--stiffness",
            paramLabel = "LIST",
            converter = Stiffnesses.class,
            description = "Initial stiffness with its unit, as in 31kN/mm or 175kip/in.")
    private NumberList stiffnesses;

    @Option(
            names = "--yield-force",
            paramLabel = "LIST",
            converter = Forces.class,
            description = "Yield force with its unit, as in 270kN or 60kip.")
    private NumberList forces;

    @Option(
            names = "--yield-disp",
            paramLabel = "LIST",
            converter = Lengths.class,
            description = "Yield displacement with its unit, as in 9mm or 0.35in.")
    private NumberList displacements;

    /** The lists that were given. A pushover curve gives a yield force and displacement, and any others must agree. */
    Map<Property, NumberList> lists(Optional<Pushover> curve) {
        Map<Property, NumberList> lists = new EnumMap<>(Property.class);
        Optional.ofNullable(stiffnesses).ifPresent(list -> lists.put(Property.STIFFNESS, list));
        Optional.ofNullable(forces).ifPresent(list -> lists.put(Property.YIELD_FORCE, list));
        Optional.ofNullable(displacements).ifPresent(list -> lists.put(Property.YIELD_DISP, list));
        if (curve.isPresent()) {
            Structure atYield = Structure.UNKNOWN.with(curve.get());
            lists.forEach((property, list) -> list.check(
                    option(property) + " and the first point of " + GivenBackbone.OPTION,
                    value -> atYield.with(property, value)));
            lists.put(Property.YIELD_FORCE, NumberList.of(curve.get().yieldForce(), "N"));
            lists.put(Property.YIELD_DISP, NumberList.of(curve.get().yieldDisplacement(), "m"));
        }
        return lists;
    }

    /** What they say of one spring, for a command that takes no lists. It may be nothing. */
    public Structure single(SpringOptions springs) {
        Structure known = Structure.UNKNOWN;
        for (Map.Entry<Property, NumberList> list : lists(springs.curve()).entrySet()) {
            Structure before = known;
            String option = option(list.getKey());
            known = BadInputException.blaming(
                    option, () -> before.with(list.getKey(), list.getValue().single(option)));
        }
        return known;
    }

    /** The yield point of a pushover curve, as the options that give the same, for run.json. */
    public Map<String, String> resolved(SpringOptions springs) {
        Map<String, String> resolved = new HashMap<>();
        lists(springs.curve()).forEach((property, list) -> resolved.put(option(property), list.toString()));
        return resolved;
    }

    static String option(Property property) {
        return "--" + property.id();
    }

    static final class Stiffnesses extends NumberList.Measured {
        Stiffnesses() {
            super(Dimension.FORCE_PER_LENGTH, "N/m");
        }
    }

    static final class Forces extends NumberList.Measured {
        Forces() {
            super(Dimension.FORCE, "N");
        }
    }

    static final class Lengths extends NumberList.Measured {
        Lengths() {
            super(Dimension.LENGTH, "m");
        }
    }

    static final class Masses extends NumberList.Measured {
        Masses() {
            super(Dimension.MASS, "kg");
        }
    }
}
