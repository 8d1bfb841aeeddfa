package org.ductile.solver.internal.stride;

import java.util.Arrays;
import org.ductile.records.Accelerogram;

/** A record as the load per unit mass, linear over each of a row of intervals. A jump takes no interval. */
public final class Excitation {
    /** Intervals that differ by less than this fraction do so by rounding, and can share a ladder. */
    private static final double SAME_LENGTH = 1e-10;

    public final int size;
    public final double duration;
    public final double[] start;
    public final double[] length;
    public final double[] load;
    public final double[] loadRate;
    /** For each interval, the first later one that has another length or starts with a jump. */
    public final int[] runEnd;

    public final double largestLoad;
    public final double largestLoadRate;

    public Excitation(Accelerogram record) {
        int most = record.size() - 1;
        start = new double[most];
        length = new double[most];
        load = new double[most];
        loadRate = new double[most];
        runEnd = new int[most];
        duration = record.duration();
        double evenStep = record.step().orElse(0);
        int count = 0;
        int runStart = 0;
        boolean jumped = false;
        double steepest = 0;
        for (int sample = 0; sample < most; sample++) {
            double interval = evenStep > 0 ? evenStep : record.time(sample + 1) - record.time(sample);
            if (interval == 0) {
                jumped = true;
                continue;
            }
            if (!jumped && count > 0 && Math.abs(interval - length[runStart]) <= SAME_LENGTH * interval) {
                interval = length[runStart];
            } else {
                Arrays.fill(runEnd, runStart, count, count);
                runStart = count;
            }
            jumped = false;
            start[count] = record.time(sample);
            length[count] = interval;
            load[count] = -record.acceleration(sample);
            loadRate[count] = (record.acceleration(sample) - record.acceleration(sample + 1)) / interval;
            steepest = Math.max(steepest, Math.abs(loadRate[count]));
            count++;
        }
        Arrays.fill(runEnd, runStart, count, count);
        size = count;
        largestLoad = record.peakAcceleration();
        largestLoadRate = steepest;
    }

    /** The first interval that starts at or after a time of the record; {@link #size} if there is none. */
    public int intervalFrom(double time) {
        int found = Arrays.binarySearch(start, 0, size, time);
        return found < 0 ? -found - 1 : found;
    }

    /** The record's time by which a share of its Arias intensity has arrived, to within an interval. */
    public double timeOfIntensity(double share) {
        double left = 0;
        for (int i = 0; i < size; i++) {
            left += share * load[i] * load[i] * length[i];
        }
        int last = 0;
        for (; last < size - 1; last++) {
            left -= load[last] * load[last] * length[last];
            if (left <= 0) {
                break;
            }
        }
        return start[last] + length[last];
    }

    /** The longest step of a mesh, in s. */
    public double longestStep(Mesh mesh) {
        double longest = 0;
        for (int run = 0; run < size; run = runEnd[run]) {
            longest = Math.max(longest, mesh.step(length[run]));
        }
        return longest;
    }
}
