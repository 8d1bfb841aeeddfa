package org.ductile.cli.options.records;

import java.util.Optional;
import org.ductile.cli.options.NumberList;
import org.ductile.cli.table.Numbers;
import org.ductile.records.suite.Grouping;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --group-by}. */
public final class GroupOption {
    public static final String NAME = "--group-by";

    private static final int MOST_EDGES = 100;

    @Option(
            names = NAME,
            paramLabel = "NAME[:EDGES]",
            converter = Converter.class,
            description = "Statistics, tables and curves for each value of a record's attribute, or for each band"
                    + " between edges, as in vs30_m_s:360. 'ductile record' lists the attributes.")
    private Grouping grouping;

    public boolean given() {
        return grouping != null;
    }

    /** Empty also for {@code none}, which takes a finished study's groups away. */
    public Optional<Grouping> grouping() {
        return Optional.ofNullable(grouping).filter(by -> !by.attribute().equals(Numbers.NONE));
    }

    static final class Converter implements ITypeConverter<Grouping> {
        @Override
        public Grouping convert(String text) {
            String[] parts = text.split(":", 2);
            double[] edges = parts.length == 1
                    ? new double[0]
                    : NumberList.parse(parts[1]).values();
            if (edges.length > MOST_EDGES) {
                throw new TypeConversionException("give at most " + MOST_EDGES + " edges.");
            }
            try {
                return Grouping.by(parts[0].strip(), edges);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage() + ".");
            }
        }
    }
}
