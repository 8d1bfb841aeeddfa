package org.ductile.solver;

/** The hot loop: longest strides, one after another, until a cheap bound can no longer rule out an event. */
final class Cruise {
    private Cruise() {}

    /**
     * Goes as far as is plainly safe, from a whole number of longest strides into an interval.
     *
     * @param end the interval to stop at; those before it are of one length, with no jump between them
     * @param doubtful takes the first stride that is not plainly safe
     * @return whether the end was reached
     */
    static boolean reach(Motion motion, int end, Stride doubtful) {
        Branch branch = motion.branch;
        Ladder ladder = motion.ladder;
        double[] loads = motion.excitation.load;
        double[] rates = motion.excitation.loadRate;
        Rung rung = ladder.rung(ladder.top);
        double k = branch.stiffness;
        double c = branch.viscosity;
        double direction = branch.direction;
        double limit = direction * branch.limit(direction);
        double reach = ladder.reach;
        double floor = branch.reversalSpeed;
        double duration = rung.duration;
        double centre = direction == 0 ? 0.5 * (motion.quietTo() + motion.quietFrom()) : 0;
        double halfRange = direction == 0 ? motion.quietTo() - centre : 0;
        long strideSteps = 1L << ladder.top;
        long intervalSteps = 1L << ladder.rungs;
        long steps = motion.steps;
        int interval = motion.interval;
        double rate = rates[interval];
        double load = loads[interval] + rate * motion.elapsed() - branch.preload;
        double x = motion.x;
        double v = motion.v;
        double a = load - c * v - k * x;
        halfRange = Math.abs(x - centre) + reach * Math.abs(a) <= halfRange ? halfRange : -1;
        while (true) {
            double x1 = rung.displacement(x, v, load, rate);
            double v1 = rung.velocity(x, v, load, rate);
            load += rate * duration;
            double a1 = load - c * v1 - k * x1;
            boolean safe = direction == 0
                    ? Math.abs(x1 - centre) + reach * Math.abs(a1) <= halfRange
                    : direction * x1 <= limit
                            && Stride.staysAbove(
                                    floor, duration, direction * v, direction * a, direction * v1, direction * a1);
            if (!safe) {
                motion.placeAt(interval, x, v);
                motion.steps = steps;
                motion.begin(doubtful, motion.elapsed());
                doubtful.endAt(duration, x1, v1);
                return false;
            }
            x = x1;
            v = v1;
            a = a1;
            steps += strideSteps;
            if (steps == intervalSteps) {
                steps = 0;
                if (++interval == end) {
                    motion.placeAt(end, x, v);
                    return true;
                }
                rate = rates[interval];
                load = loads[interval] - branch.preload;
            }
        }
    }
}
