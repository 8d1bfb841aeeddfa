package org.ductile.records.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A way to split a suite by an attribute: a group for each value, or for each band between some edges. Immutable. */
public final class Grouping {
    /**
     * Some of a suite.
     *
     * @param label a word, {@code year = 1994}, a band such as {@code vs30_m_s < 360}, or {@code no vs30_m_s}
     * @param members the places from 0 of its records, or of its pairs
     */
    public record Group(String label, List<Integer> members) {}

    private final String attribute;
    private final List<Double> edges;

    private Grouping(String attribute, List<Double> edges) {
        this.attribute = attribute;
        this.edges = edges;
        for (int i = 0; i < edges.size(); i++) {
            if (!Double.isFinite(edges.get(i)) || (i > 0 && edges.get(i) <= edges.get(i - 1))) {
                throw new IllegalArgumentException("the edges must be numbers that rise, as in 180,360,760");
            }
        }
    }

    /** By an attribute's values, or by its bands if rising edges are given. A value on an edge is in the band above. */
    public static Grouping by(String attribute, double... edges) {
        return new Grouping(attribute, Arrays.stream(edges).boxed().toList());
    }

    /** The attribute's name. */
    public String attribute() {
        return attribute;
    }

    /**
     * The groups that have members, in the order of their values. Records without a value are the last.
     *
     * @throws SuiteException if there are edges, and a value is no number
     */
    public List<Group> groups(Attribute values) {
        boolean numeric = values.isNumeric();
        Comparator<String> order =
                numeric ? Comparator.comparing(text -> Double.parseDouble(text) + 0.0) : String.CASE_INSENSITIVE_ORDER;
        Map<String, Group> groups = new TreeMap<>(order);
        List<Integer> lacking = new ArrayList<>();
        for (int record = 0; record < values.values().size(); record++) {
            String value = values.values().get(record);
            if (value.isEmpty()) {
                lacking.add(record);
            } else if (edges.isEmpty()) {
                groups.computeIfAbsent(
                                value,
                                any -> new Group(numeric ? values.name() + " = " + value : value, new ArrayList<>()))
                        .members
                        .add(record);
            } else {
                double number = values.number(record)
                        .orElseThrow(() -> new SuiteException(values.name() + " has the value '" + value
                                + "', which is no number. Correct it, or group by its values, with no edges."));
                int band = (int) edges.stream().filter(edge -> edge <= number).count();
                groups.computeIfAbsent(
                                String.valueOf(band), any -> new Group(band(values.name(), band), new ArrayList<>()))
                        .members
                        .add(record);
            }
        }
        List<Group> all = new ArrayList<>(groups.values());
        all.add(new Group("no " + values.name(), lacking));
        return all.stream()
                .filter(group -> !group.members.isEmpty())
                .map(group -> new Group(group.label, List.copyOf(group.members)))
                .toList();
    }

    private String band(String name, int band) {
        if (band == edges.size()) {
            return name + " >= " + Measures.text(edges.get(band - 1));
        }
        return (band == 0 ? "" : Measures.text(edges.get(band - 1)) + " <= ") + name + " < "
                + Measures.text(edges.get(band));
    }

    /** The attribute, with a colon before any edges. */
    @Override
    public String toString() {
        return edges.isEmpty()
                ? attribute
                : edges.stream().map(Measures::text).collect(Collectors.joining(",", attribute + ":", ""));
    }
}
