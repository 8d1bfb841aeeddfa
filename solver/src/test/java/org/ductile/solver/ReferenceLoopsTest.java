package org.ductile.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVRecord;
import org.ductile.hysteresis.Backbone;
import org.ductile.hysteresis.CollapseCause;
import org.ductile.hysteresis.CyclicTest;
import org.ductile.hysteresis.ForcePoint;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The deteriorating, Takeda and backbone springs against forces found by brute force. Here, beside the other reference data. */
@NeedsData
class ReferenceLoopsTest {
    /** The file gives seven digits. */
    private static final double PRINTED = 1e-6;

    /** The spring of a row's {@code model} and {@code options}; those of the oscillator are passed over. */
    static StandardModel modelOf(CSVRecord row) {
        StandardModel model = StandardModel.named(row.get("model")).orElseThrow();
        String[] words = row.get("options").split(" ");
        for (int i = 0; i + 1 < words.length; i += 2) {
            if (words[i].equals("--backbone")) {
                model = model.with(Backbone.parse(words[i + 1]));
            } else if (!words[i].equals("--p-delta") && !words[i].equals("--damping-model")) {
                model = model.with(
                        Parameter.valueOf(
                                words[i].substring(2).replace('-', '_').toUpperCase(Locale.ROOT)),
                        words[i + 1].equals("none") ? Parameter.NONE : Double.parseDouble(words[i + 1]));
            }
        }
        return model;
    }

    @ParameterizedTest
    @CsvSource({"springs-cyclic.csv, 33", "backbone-cyclic.csv, 22"})
    void followsEveryPathAndCollapsesForTheSameCause(String file, int paths) {
        assertThat(ReferenceData.rows("reference/" + file)).hasSize(paths).allSatisfy(row -> {
            CyclicTest test = CyclicTest.of(modelOf(row));
            double[] path = numbers(row.get("path"));
            double[] forces = numbers(row.get("forces"));
            for (int i = 0; i < path.length; i++) {
                assertThat(test.moveTo(path[i])).isEqualTo(i < forces.length);
                List<ForcePoint> points = test.points();
                if (i < forces.length) {
                    assertThat(points.get(points.size() - 1).force()).isCloseTo(forces[i], within(PRINTED));
                }
            }
            assertThat(test.collapseCause().map(CollapseCause::id).orElse("")).isEqualTo(row.get("cause"));
        });
    }

    private static double[] numbers(String list) {
        return Arrays.stream(list.split(",")).mapToDouble(Double::parseDouble).toArray();
    }
}
