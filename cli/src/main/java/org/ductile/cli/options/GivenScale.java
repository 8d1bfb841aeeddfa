package org.ductile.cli.options;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ductile.cli.table.Numbers;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A value of {@code --scale}: one factor for all records, or a rule that finds each its own. */
public sealed interface GivenScale {
    String OPTION = "--scale";

    record Factor(double value) implements GivenScale {
        @Override
        public String toString() {
            return Numbers.exact(value);
        }
    }

    enum Kind {
        FIT("fit"),
        ASCE("asce7-16"),
        PGV("pgv");

        private final String id;

        Kind(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }
    }

    /** It has periods if it has a target. */
    record Rule(Kind kind, Optional<NumberList> periods) implements GivenScale {
        public double[] periodValues() {
            return periods.map(NumberList::values).orElse(new double[0]);
        }

        @Override
        public String toString() {
            return kind.id + periods.map(list -> ":" + list).orElse("");
        }
    }

    final class Converter implements ITypeConverter<GivenScale> {
        @Override
        public GivenScale convert(String text) {
            String[] nameAndList = text.strip().split(":", 2);
            String name = nameAndList[0].toLowerCase(Locale.ROOT);
            if (!name.matches("[a-z].*")) {
                return new Factor(new Decimals.Finite().convert(text));
            }
            Kind kind = Arrays.stream(Kind.values())
                    .filter(each -> each.id.equals(name))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException(
                            "'" + text + "' is not a number, nor one of the rules fit:LIST, asce7-16:LIST and pgv."));
            boolean listed = nameAndList.length > 1 && !nameAndList[1].isBlank();
            if (listed == (kind == Kind.PGV)) {
                throw new TypeConversionException(
                        listed
                                ? "pgv takes no periods."
                                : name + " needs its periods, as in " + name + ":log:0.2:2:20.");
            }
            return new Rule(kind, listed ? Optional.of(NumberList.parse(nameAndList[1])) : Optional.empty());
        }
    }
}
