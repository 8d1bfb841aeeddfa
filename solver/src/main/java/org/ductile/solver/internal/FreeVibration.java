package org.ductile.solver.internal;

import org.ductile.hysteresis.StandardModel;

/**
 * Where the mass is when the record ends, and so how far it would go on still ground.
 *
 * @param rest where it would come to rest, in m
 * @param stiffness that of its present branch, as are {@code viscosity} and {@code preload}, per unit mass
 */
public record FreeVibration(double x, double v, double rest, double stiffness, double viscosity, double preload) {
    /** That of a mass which has stopped, or of one that has collapsed. */
    public static final FreeVibration NONE = new FreeVibration(0, 0, 0, 1, 0, 0);

    /** The furthest displacement, without its sign, along the present branch or about the point of rest. */
    public double reach(Equation equation) {
        double along = 0;
        double resisting = Math.signum(v) * (stiffness * x + preload);
        if (4 * stiffness > viscosity * viscosity) {
            double centre = -preload / stiffness;
            along = centre + crest(x - centre, stiffness, viscosity);
        } else if (resisting > 0) {
            // On a level branch, the spring's force and the damper share the stopping.
            double share = viscosity * Math.abs(v) / resisting;
            along = x
                    + v
                            * Math.abs(v)
                            / resisting
                            * (share < 1e-4 ? 0.5 : (share - Math.log1p(share)) / (share * share));
        }
        double centre = Double.isNaN(rest) ? x : rest;
        double first = crest(x - centre, equation.elasticStiffness(), equation.viscosity());
        // Only elastic energy comes back for the swing the other way.
        double stored = StandardModel.ELASTIC.equals(equation.model())
                ? first
                : Math.max(-equation.unit(), Math.min(equation.unit(), first));
        double second = -stored
                * StrictMath.exp(-Math.PI
                        * equation.viscosity()
                        / 2
                        / Math.max(Double.MIN_NORMAL, frequency(equation.elasticStiffness(), equation.viscosity())));
        return Math.max(Math.abs(along), Math.max(Math.abs(centre + first), Math.abs(centre + second)));
    }

    /** The next extreme of a linear vibration from this displacement. One that is overdamped stays where it is. */
    private double crest(double from, double k, double c) {
        double frequency = frequency(k, c);
        if (!(frequency > 0)) {
            return from;
        }
        double phase = StrictMath.atan2(v * frequency, k * from + c / 2 * v);
        phase += phase < 0 ? Math.PI : 0;
        return StrictMath.exp(-c / 2 * phase / frequency)
                * (from * StrictMath.cos(phase) + (v + c / 2 * from) / frequency * StrictMath.sin(phase));
    }

    private static double frequency(double k, double c) {
        return Math.sqrt(Math.max(0, k - c * c / 4));
    }

    /** Whether it surely stays within a displacement. It is far quicker than {@link #reach}, and true of most. */
    public boolean isWithin(double peak, Equation equation) {
        double k = equation.elasticStiffness();
        double room = peak - Math.abs(rest);
        return stiffness == k && room > 0 && (x - rest) * (x - rest) + v * v / k <= room * room;
    }
}
