package org.ductile.solver.spectrum;

import java.util.LinkedHashMap;
import java.util.Map;

/** A curve to set results against: an elastic spectrum, or a published relation. Instances are immutable. */
public sealed interface Target permits TargetSpectrum, Relation {
    /**
     * A target of the {@linkplain NamedTarget catalogue}, from its name and keys: {@code ec8:type=1,ground=B,ag=0.3}.
     *
     * @throws IllegalArgumentException that lists the right ones, if a name, key or value is unknown or missing
     */
    static Target parse(String text) {
        String[] nameAndKeys = text.split(":", 2);
        NamedTarget named = NamedTarget.byId(nameAndKeys[0].strip());
        Map<String, String> values = new LinkedHashMap<>();
        if (nameAndKeys.length > 1 && !nameAndKeys[1].isBlank()) {
            // A decimal comma stays in its value, so that the refusal names its key.
            for (String item : nameAndKeys[1].split(",(?!\\d+\\s*(,|$))", -1)) {
                String[] keyAndValue = item.split("=", 2);
                if (keyAndValue.length < 2) {
                    throw named.refusal("'" + item + "' is not key=value");
                }
                if (values.put(keyAndValue[0], keyAndValue[1]) != null) {
                    throw named.refusal(keyAndValue[0] + " is given twice");
                }
            }
        }
        return named.with(values);
    }

    /** For a legend: the source and the values given, such as {@code Eurocode 8 (type 1, ground B, ag 0.3)}. */
    String label();
}
