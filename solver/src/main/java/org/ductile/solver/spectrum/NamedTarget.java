package org.ductile.solver.spectrum;

import static org.ductile.solver.spectrum.TargetKey.oneOf;
import static org.ductile.solver.spectrum.TargetKey.positive;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The catalogue of code spectra and published relations. A code spectrum here is a research aid: design from the
 * standard itself.
 */
public enum NamedTarget {
    /** The design spectrum of ASCE 7-16. For the maximum considered earthquake, give 1.5 times the design values. */
    ASCE_7_16(
            "asce7-16",
            "ASCE 7-16",
            "sds=1,sd1=0.6,tl=8",
            positive("sds", "the ordinate at short periods, in g"),
            positive("sd1", "the ordinate at 1 s, in g"),
            positive("tl", "the long-period transition, in s")),
    /** The horizontal elastic spectrum of EN 1998-1:2004, with its recommended values. */
    EUROCODE_8(
            "ec8",
            "Eurocode 8:2004",
            "type=1,ground=B,ag=0.3",
            oneOf("type", "the type of spectrum", "1", "2"),
            ground(),
            positive("ag", "the design ground acceleration on ground A, with the importance factor, in g")),
    /** The elastic site spectrum of NZS 1170.5:2004, in its shape for time-history analysis. */
    NZS_1170_5(
            "nzs1170.5",
            "NZS 1170.5:2004",
            "ground=C,z=0.4,r=1,distance=8",
            ground(),
            positive("z", "the hazard factor"),
            positive("r", "the return period factor; 1 if left out").optional(),
            positive("distance", "to the nearest major fault, in km; far if left out")
                    .orZero()
                    .optional()),
    /** The elastic site spectrum of AS 1170.4:2007. Grounds A to E stand for its classes Ae to Ee. */
    AS_1170_4(
            "as1170.4",
            "AS 1170.4:2007",
            "ground=C,z=0.08,kp=1",
            ground(),
            positive("z", "the hazard factor"),
            positive("kp", "the probability factor; 1 if left out").optional()),
    /** Newmark and Hall's R: equal acceleration, then equal energy, then equal displacement. */
    NEWMARK_HALL("newmark-hall", "Newmark and Hall", "tc=0.6", corner()),
    /** Nassar and Krawinkler's R (1992), for a hardening of 0, 2% or 10%. */
    NASSAR_KRAWINKLER("nassar-krawinkler", "Nassar and Krawinkler 1992", ""),
    /** Miranda's R (1993), for three kinds of site. */
    MIRANDA_1993(
            "miranda1993",
            "Miranda 1993",
            "site=rock",
            oneOf("site", "the kind of site", "rock", "alluvium", "soft"),
            positive("tg", "the motion's predominant period, in s; for a soft site alone")
                    .optional()),
    /** Vidic, Fajfar and Fischinger's R (1994), for a bilinear spring with damping proportional to mass. */
    VIDIC("vidic", "Vidic et al. 1994", "tc=0.6", corner()),
    /** The N2 method of Eurocode 8's annex B, which gives R for a ductility and the displacement ratio for an R. */
    N2("n2", "N2 method", "tc=0.6", corner()),
    /** Miranda's displacement ratio (2000) for a ductility, on firm sites. */
    MIRANDA_2000("miranda2000", "Miranda 2000", ""),
    /** Ruiz-García and Miranda's median displacement ratio (2007) for an R, above 0.15 s. */
    RUIZ_GARCIA_2007("ruiz-garcia2007", "Ruiz-García and Miranda 2007", ""),
    /** The product C1 C2 of ASCE 41's coefficient method, which is a displacement ratio for an R. */
    ASCE_41(
            "asce41",
            "ASCE 41",
            "a=60",
            positive("a", "the site class factor: 130 for classes A and B, 90 for C, and 60 for the rest"));

    private final String id;
    private final String title;
    private final String exampleKeys;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable keys.
    private final List<TargetKey> keys;

    NamedTarget(String id, String title, String exampleKeys, TargetKey... keys) {
        this.id = id;
        this.title = title;
        this.exampleKeys = exampleKeys;
        this.keys = List.of(keys);
    }

    private static TargetKey ground() {
        return oneOf("ground", "the ground's class", "A", "B", "C", "D", "E");
    }

    private static TargetKey corner() {
        return positive("tc", "the period at the end of the spectrum's plateau, in s");
    }

    /**
     * The target of this {@link #id}, in any case.
     *
     * @throws IllegalArgumentException that lists the names, if there is none
     */
    public static NamedTarget byId(String id) {
        return Arrays.stream(values())
                .filter(target -> target.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no target named '" + id + "'. The names are "
                        + Arrays.stream(values()).map(NamedTarget::id).collect(Collectors.joining(", "))));
    }

    /** The name that is typed, such as {@code ec8}. */
    public String id() {
        return id;
    }

    /** The standard or the authors, with the edition or year where that is known. */
    public String title() {
        return title;
    }

    /** Its settings. */
    public List<TargetKey> keys() {
        return keys;
    }

    /** A text that {@link Target#parse} takes. Parse it to learn whether this is a spectrum or a relation. */
    public String example() {
        return exampleKeys.isEmpty() ? id : id + ":" + exampleKeys;
    }

    /**
     * The target with these values, by the names of its keys.
     *
     * @throws IllegalArgumentException that lists the keys, if one is unknown or missing, or has a wrong value
     */
    public Target with(Map<String, String> values) {
        KeyValues given = new KeyValues(this, checked(values));
        return switch (this) {
            case ASCE_7_16 -> CodeSpectra.asce7(given).checkedAt(CodeSpectra.plateau());
            case EUROCODE_8 -> CodeSpectra.eurocode8(given).checkedAt(CodeSpectra.plateau());
            case NZS_1170_5 -> CodeSpectra.newZealand(given).checkedAt(CodeSpectra.plateau());
            case AS_1170_4 -> CodeSpectra.australia(given).checkedAt(CodeSpectra.plateau());
            case NEWMARK_HALL -> PublishedRelations.newmarkHall(given);
            case NASSAR_KRAWINKLER -> PublishedRelations.nassarKrawinkler(given);
            case MIRANDA_1993 -> PublishedRelations.miranda1993(given);
            case VIDIC -> PublishedRelations.vidic(given);
            case N2 -> PublishedRelations.n2(given);
            case MIRANDA_2000 -> PublishedRelations.miranda2000(given);
            case RUIZ_GARCIA_2007 -> PublishedRelations.ruizGarcia2007(given);
            case ASCE_41 -> PublishedRelations.asce41(given);
        };
    }

    private Map<String, String> checked(Map<String, String> values) {
        Map<String, String> typed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.forEach((name, value) -> {
            if (keys.stream().noneMatch(key -> key.name().equalsIgnoreCase(name.strip()))) {
                throw refusal("there is no key '" + name + "'");
            }
            if (typed.put(name.strip(), value.strip()) != null) {
                throw refusal(name + " is given twice");
            }
        });
        Map<String, String> checked = new LinkedHashMap<>();
        for (TargetKey key : keys) {
            String text = typed.get(key.name());
            if (text != null) {
                checked.put(
                        key.name(),
                        key.accept(text)
                                .orElseThrow(() ->
                                        refusal(key.name() + " must be " + key.allowed() + ", not '" + text + "'")));
            } else if (key.isRequired()) {
                throw refusal(key.name() + " is missing");
            }
        }
        return checked;
    }

    IllegalArgumentException refusal(String fault) {
        String listed = keys.stream().map(TargetKey::toString).collect(Collectors.joining(", "));
        return new IllegalArgumentException(id + ": " + fault + ". "
                + (keys.isEmpty() ? "It takes no keys" : "It takes " + listed + ", as in " + example()));
    }
}
