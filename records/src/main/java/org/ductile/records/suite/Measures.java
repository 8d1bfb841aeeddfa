package org.ductile.records.suite;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.ductile.records.Accelerogram;
import org.ductile.records.measures.IntensityMeasures;

/** The attributes that a record's own motion gives it. */
final class Measures {
    /** NaN is no value. */
    static final Map<String, BiFunction<Accelerogram, IntensityMeasures, Double>> BY_NAME;

    private static final MathContext DIGITS = new MathContext(12);

    static {
        Map<String, BiFunction<Accelerogram, IntensityMeasures, Double>> all = new LinkedHashMap<>();
        all.put("duration_s", (record, of) -> record.duration());
        all.put("pga_g", (record, of) -> record.peakAcceleration() / Accelerogram.GRAVITY);
        all.put("pga_time_s", (record, of) -> record.peakTime());
        all.put("pgv_m_s", (record, of) -> of.peakVelocity());
        all.put("pgd_m", (record, of) -> of.peakDisplacement());
        all.put("arias_m_s", (record, of) -> of.ariasIntensity());
        all.put("cav_m_s", (record, of) -> of.cumulativeAbsoluteVelocity());
        all.put("d5_75_s", (record, of) -> of.significantDuration(0.05, 0.75).orElse(Double.NaN));
        all.put("d5_95_s", (record, of) -> of.significantDuration(0.05, 0.95).orElse(Double.NaN));
        all.put("mean_period_s", (record, of) -> of.meanPeriod().orElse(Double.NaN));
        BY_NAME = Collections.unmodifiableMap(all);
    }

    private Measures() {}

    static Map<String, String> of(Accelerogram record) {
        IntensityMeasures measures = IntensityMeasures.of(record);
        Map<String, String> values = new LinkedHashMap<>();
        BY_NAME.forEach((name, measure) -> values.put(name, text(measure.apply(record, measures))));
        return values;
    }

    static String text(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                : "";
    }
}
