package org.ductile.records.io.internal.binary;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedOrigin;

/** Turns the counts of one file into accelerations, and remembers the factors that it used. */
public final class Calibration {
    /** A sensor that dips more steeply than this, in degrees, is vertical. */
    private static final double STEEP = 80;

    /** An earthquake spans more counts than this, and fewer m/s² or g. */
    private static final double FEWEST_COUNTS = 50;

    private final Supplier<StationFiles> stations;
    private final String location;
    private final boolean unitGiven;
    private final List<Double> factors = new ArrayList<>();

    /** For the file at a location. {@code unitGiven} is whether the user has named the unit of its values. */
    public Calibration(Supplier<StationFiles> stations, String location, boolean unitGiven) {
        this.stations = stations;
        this.location = location;
        this.unitGiven = unitGiven;
    }

    /** The m/s² in a count, for each channel converted. */
    public List<Double> factors() {
        return List.copyOf(factors);
    }

    boolean unitGiven() {
        return unitGiven;
    }

    boolean knows(SeedId id, Instant start) {
        return stations.get().find(id, start, location).isPresent();
    }

    static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    /** Divides by the sensor's sensitivity, and removes the mean. */
    StatedChannel convert(SeedId id, Instant start, double[] counts, Remarks remarks) {
        Optional<Sensor> found = stations.get().find(id, start, location);
        if (found.map(Sensor::measuresVelocity).orElse(id.isSeismometer())) {
            throw velocitySensor(id, found);
        }
        if (found.isEmpty() && id.isHousekeeping()) {
            throw Refusal.holding(
                    "a recorder's state of health",
                    "channel " + id + " is a recorder's state of health; download the station's HNE and HNN");
        }
        Sensor sensor = found.orElseThrow(() -> new Refusal("the sensitivity of " + id + " is missing, so its counts"
                + " cannot be converted: " + stations.get().lack(id, start)
                + "; download the station's StationXML, at level=response, into the same folder"
                + (areWhole(counts) ? "" : ", or give --units if the values are accelerations already")));
        double factor = sensor.unitInSi().orElseThrow(() -> otherSensor(sensor)) / sensor.sensitivity();
        double mean = Arrays.stream(counts).average().orElse(0);
        if (!areWhole(counts)) {
            if (Arrays.stream(counts).allMatch(value -> Math.abs(value - mean) < FEWEST_COUNTS)) {
                throw new Refusal("the values of " + id + " are small fractions, so they are not counts; give --units"
                        + " if they are accelerations");
            }
            remarks.warn("the values are taken for counts, but are not whole numbers; if they are accelerations"
                    + " already, give --units");
        }
        Arrays.setAll(counts, i -> (counts[i] - mean) * factor);
        factors.add(factor);
        remarks.note("the counts are divided by the sensitivity in the StationXML, and the mean is removed");
        return new StatedChannel(counts)
                .in(AccelerationUnit.M_S2)
                .vertical(Math.abs(sensor.dip()) > STEEP)
                .from(StatedOrigin.of(id.site(), "")
                        .startingAt(start)
                        .pointing(Math.abs(sensor.dip()) > STEEP ? Double.NaN : sensor.azimuth())
                        .corrected(false));
    }

    private static Refusal velocitySensor(SeedId id, Optional<Sensor> described) {
        if (id.isAccelerometer()) {
            return new Refusal(
                    "the StationXML contradicts itself: the code of " + id + " is an accelerometer's, but its"
                            + " InstrumentSensitivity is a velocity sensor's, for "
                            + Line.quote(described.orElseThrow().inputUnit())
                            + "; if the sensor is an accelerometer, correct that unit to M/S**2 and check the value");
        }
        return Refusal.holding(
                "a velocity sensor's data",
                "channel " + id + " is a velocity sensor, not an accelerometer; download the station's strong-motion"
                        + " channels, such as HNE and HNN");
    }

    private static Refusal otherSensor(Sensor sensor) {
        String reason = "the StationXML gives the sensitivity of " + sensor.id() + " as "
                + NumberText.show(sensor.sensitivity())
                + " counts for one " + Line.quote(sensor.inputUnit())
                + ", which is no acceleration; use an accelerometer's channel, whose input unit is M/S**2";
        // A channel with an accelerometer's code may only have a faulty description, so it must not be passed over.
        return sensor.id().isAccelerometer() ? new Refusal(reason) : Refusal.holding("another sensor's data", reason);
    }
}
