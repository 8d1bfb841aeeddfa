package org.ductile.solver.statistics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/** A site's annual rate of exceeding each intensity, straight between its points on logarithmic axes. Immutable. */
public final class HazardCurve {
    /** Beyond this many deviations a normal tail comes from its expansion, whose product cannot overflow. */
    private static final double FAR_TAIL = 25;

    private static final double NEARLY_CERTAIN = 0.98;

    static final String CONVERSION =
            "Convert each probability p of exceedance in so many years: rate = -ln(1 - p) / years";

    private final double[] intensities;
    private final double[] rates;
    /** The last point whose rate is above zero. */
    private final int last;

    private HazardCurve(double[] intensities, double[] rates, int last) {
        this.last = last;
        this.intensities = intensities;
        this.rates = rates;
    }

    /**
     * A curve through two points or more.
     *
     * @param intensities positive and rising, in the unit of the fragilities that it will meet
     * @param annualRates of exceeding each; they never rise. Zeros at the end have no logarithm, and are left out.
     */
    public static HazardCurve of(double[] intensities, double[] annualRates) {
        if (intensities.length != annualRates.length) {
            throw new IllegalArgumentException("a hazard curve needs one rate for each intensity");
        }
        for (int i = 0; i < intensities.length; i++) {
            if (!(intensities[i] > (i == 0 ? 0 : intensities[i - 1]) && Double.isFinite(intensities[i]))) {
                throw new IllegalArgumentException("the intensities must be positive and rising, but " + intensities[i]
                        + (i == 0 ? " comes first" : " follows " + intensities[i - 1]));
            }
            if (!(annualRates[i] >= 0 && annualRates[i] <= (i == 0 ? Double.MAX_VALUE : annualRates[i - 1]))) {
                throw new IllegalArgumentException("a rate of exceedance cannot be negative or rise with the intensity,"
                        + " but is " + annualRates[i] + " at " + intensities[i]);
            }
        }
        int count = (int) Arrays.stream(annualRates).filter(rate -> rate > 0).count();
        if (count < 2) {
            throw new IllegalArgumentException("a hazard curve needs two points or more with a rate above 0");
        }
        return new HazardCurve(intensities.clone(), annualRates.clone(), count - 1);
    }

    /**
     * As {@link #of}, from the columns {@code psa_g} and {@code annual_rate} of a {@link
     * org.ductile.records.io.TableFile}, whose rows may be in any order.
     *
     * @throws IllegalArgumentException if the file cannot be read, or is no such table
     */
    public static HazardCurve read(Path file) {
        return HazardFile.read(file, false);
    }

    /** As {@link #read}, for the peak ground acceleration, whose column may be {@code pga_g}. */
    public static HazardCurve readForPga(Path file) {
        return HazardFile.read(file, true);
    }

    /** A copy of the intensities, as given. */
    public double[] intensities() {
        return intensities.clone();
    }

    /** A copy of their rates. */
    public double[] annualRates() {
        return rates.clone();
    }

    /** Signs that the rates are probabilities. Show them to the user. */
    public List<String> warnings() {
        return rates[0] <= 1 && rates[1] > NEARLY_CERTAIN
                ? List.of("The hazard curve is flat at 1, as probabilities are and rates are not. " + CONVERSION + ".")
                : List.of();
    }

    /** The first intensity. */
    public double lowestIntensity() {
        return intensities[0];
    }

    /** The last intensity that has a rate above zero. */
    public double highestIntensity() {
        return intensities[last];
    }

    /** The rate at which a fragility's limit is reached. Each piece of the curve is integrated in closed form. */
    public Risk risk(Fragility fragility) {
        // By parts, the rate is the hazard averaged over the distribution of the capacity.
        double atFirst = rates[0] * fragility.probability(intensities[0]);
        double rate = atFirst;
        for (int piece = 0; piece < last; piece++) {
            rate += Math.max(0, tail(fragility, piece, piece, 1) - tail(fragility, piece + 1, piece, 1));
        }
        return new Risk(rate, Math.max(0, tail(fragility, 0, 0, -1) - atFirst), tail(fragility, last, last - 1, 1));
    }

    /** The rate at which a limit is reached if every record has this capacity, as at first yield. */
    Risk riskAt(double capacity) {
        if (!(capacity > 0 && Double.isFinite(capacity))) {
            throw new IllegalArgumentException("a capacity must be positive and finite, but is " + capacity);
        }
        int piece = 0;
        while (piece < last - 1 && intensities[piece + 1] < capacity) {
            piece++;
        }
        double rate = rates[piece] * StrictMath.pow(intensities[piece] / capacity, exponent(piece));
        if (capacity < intensities[0]) {
            return new Risk(rates[0], rate - rates[0], 0);
        }
        return capacity > intensities[last] ? new Risk(0, 0, rate) : new Risk(rate, 0, 0);
    }

    private double exponent(int piece) {
        return StrictMath.log(rates[piece] / rates[piece + 1])
                / StrictMath.log(intensities[piece + 1] / intensities[piece]);
    }

    /** The integral of one piece's power law times the capacity's density, from a point upward (+1) or downward (-1). */
    private double tail(Fragility fragility, int point, int piece, int direction) {
        double dispersion = fragility.dispersion().value();
        double z = StrictMath.log(intensities[point] / fragility.median().value()) / dispersion;
        double shift = exponent(piece) * dispersion;
        double t = direction * (z + shift);
        if (t > FAR_TAIL) {
            return rates[point] * StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * (1 - 1 / (t * t)) / t;
        }
        return rates[point] * StrictMath.exp(shift * (z + shift / 2)) * Erf.erfc(t / Math.sqrt(2)) / 2;
    }
}
