package org.ductile.solver.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.units.Unit;

/** Finds the unit in a column's heading: {@code Stiffness (kN/mm)} or {@code stiffness_kN_mm}. */
final class Headings {
    private Headings() {}

    /** The heading's words, in their own case, since MN is not mN. */
    static List<String> words(Field field) {
        return Arrays.stream(field.heading().split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The unit in brackets; or, without any, the quotient of the words that follow the first few. */
    static Optional<Unit> unit(Field field, int wordsInName) {
        List<String> words = words(field);
        return Unit.named(
                field.unit().isEmpty()
                        ? String.join("/", words.subList(Math.min(wordsInName, words.size()), words.size()))
                        : field.unit());
    }
}
