package org.ductile.cli.summary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ductile.solver.statistics.FragilityFit;
import org.ductile.solver.statistics.SuiteStatistics;

/** Every record's capacity at one limit of an IDA, in g. */
record LimitCapacities(String limit, List<Entry> entries) {
    /** The capacity is NaN if the record did not reach the limit by its highest level. */
    record Entry(String record, double capacity, double highest, boolean unconverged) {
        boolean reached() {
            return !Double.isNaN(capacity);
        }
    }

    static List<String> limits(Path results) {
        Set<String> limits = new LinkedHashSet<>();
        CsvRow.readEach(results, row -> limits.add(row.text("limit")));
        return List.copyOf(limits);
    }

    static List<LimitCapacities> read(Path results, List<String> limits) {
        Map<String, LimitCapacities> byLimit = new LinkedHashMap<>();
        limits.forEach(limit -> byLimit.put(limit, new LimitCapacities(limit, new ArrayList<>())));
        CsvRow.readEach(results, row -> {
            LimitCapacities capacities = byLimit.get(row.text("limit"));
            if (capacities != null) {
                capacities.entries.add(new Entry(
                        row.text("record"),
                        row.number("capacity_psa_g"),
                        row.number("highest_psa_g"),
                        row.text("status").equals("unconverged")));
            }
        });
        return List.copyOf(byLimit.values());
    }

    boolean isCollapse() {
        return limit.equals("collapse");
    }

    /** The limit, unless it is collapse. */
    double ductility() {
        return Double.parseDouble(limit);
    }

    /** A percentile of the capacities; NaN if it lies among the records that never reached the limit. */
    double percentile(double percent) {
        double[] reached = reached();
        return SuiteStatistics.of(reached, entries.size() - reached.length)
                .percentile(percent)
                .orElse(Double.NaN);
    }

    String label() {
        return isCollapse() ? limit : "ductility " + limit;
    }

    /** The capacities of the records that reached the limit, rising. */
    double[] reached() {
        return entries.stream()
                .filter(Entry::reached)
                .mapToDouble(Entry::capacity)
                .sorted()
                .toArray();
    }

    double highest() {
        return entries.stream().mapToDouble(Entry::highest).max().orElseThrow();
    }

    FragilityFit fit() {
        return FragilityFit.of(
                reached(),
                entries.stream()
                        .filter(entry -> !entry.reached())
                        .mapToDouble(Entry::highest)
                        .toArray());
    }
}
