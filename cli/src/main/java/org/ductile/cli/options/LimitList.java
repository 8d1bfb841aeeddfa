package org.ductile.cli.options;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ductile.cli.table.Numbers;
import org.ductile.solver.ida.Limit;
import picocli.CommandLine.ITypeConverter;

/** The value of {@code --limit}: a list of ductilities, in which the word collapse may stand too. */
public record LimitList(List<Limit> values) {
    private static final String COLLAPSE = "collapse";

    public static String label(Limit limit) {
        return limit.isCollapse() ? COLLAPSE : Numbers.exact(limit.ductility());
    }

    @Override
    public String toString() {
        return values.stream().map(LimitList::label).collect(Collectors.joining(","));
    }

    public static final class Converter implements ITypeConverter<LimitList> {
        @Override
        public LimitList convert(String text) {
            Set<Limit> limits = new LinkedHashSet<>();
            for (String item : text.split(",", -1)) {
                if (item.strip().equalsIgnoreCase(COLLAPSE)) {
                    limits.add(Limit.COLLAPSE);
                    continue;
                }
                for (double ductility : new NumberList.Positive().convert(item).values()) {
                    limits.add(new Limit(ductility));
                }
            }
            return new LimitList(List.copyOf(limits));
        }
    }
}
