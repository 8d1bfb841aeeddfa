package org.ductile.solver;

/** The hot loop: longest strides, one after another, until a cheap bound can no longer rule out an event. */
final class Cruise {
    private Cruise() {}

    /**
     * Goes as far as is plainly safe, from a whole number of longest strides into an interval.
     *
     * @param end the interval to stop at; those before it are of one length, with no jump between them
     */
    static void advance(Motion motion, int end) {
        Branch branch = motion.branch;
        Ladder ladder = motion.ladder;
        double[] loads = motion.excitation.load;
        double[] rates = motion.excitation.loadRate;
        double[] maps = ladder.maps;
        int at = ladder.top * Ladder.WIDTH;
        double k = branch.stiffness;
        double c = branch.viscosity;
        double duration = ladder.step * (double) (1L << ladder.top);
        double direction = branch.direction;
        double floor = branch.reversalSpeed;
        double limit = direction * branch.limit(direction);
        double reach = Stride.reach(duration, k, c);
        double centre = 0.5 * (motion.quietTo() + motion.quietFrom());
        double halfRange = 0.5 * (motion.quietTo() - motion.quietFrom());
        long stridesInInterval = 1L << (ladder.rungs - ladder.top);
        long strides = motion.steps >> ladder.top;
        int interval = motion.interval;
        double rate = rates[interval];
        double load = loads[interval] + rate * motion.elapsed() - branch.preload;
        double x = motion.x;
        double v = motion.v;
        double a = load - c * v - k * x;
        boolean safe = direction != 0 || Math.abs(x - centre) + reach * Math.abs(a) <= halfRange;
        while (safe) {
            double x1 = maps[at + Ladder.XX] * x
                    + (maps[at + Ladder.XP] * load + maps[at + Ladder.XR] * rate)
                    + maps[at + Ladder.XV] * v;
            double v1 = maps[at + Ladder.VX] * x
                    + (maps[at + Ladder.VP] * load + maps[at + Ladder.VR] * rate)
                    + maps[at + Ladder.VV] * v;
            load += rate * duration;
            double a1 = load - c * v1 - k * x1;
            safe = direction == 0
                    ? Math.abs(x1 - centre) + reach * Math.abs(a1) <= halfRange
                    : direction * x1 <= limit
                            && Stride.staysAbove(
                                    floor, duration, direction * v, direction * a, direction * v1, direction * a1);
            if (!safe) {
                break;
            }
            x = x1;
            v = v1;
            a = a1;
            if (++strides == stridesInInterval) {
                strides = 0;
                if (++interval == end) {
                    break;
                }
                rate = rates[interval];
                load = loads[interval] - branch.preload;
            }
        }
        motion.interval = interval;
        motion.steps = strides << ladder.top;
        motion.moveTo(x, v);
    }
}
