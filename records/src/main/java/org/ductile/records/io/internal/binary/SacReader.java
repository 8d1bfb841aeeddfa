package org.ductile.records.io.internal.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ductile.records.Accelerogram;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedOrigin;

/**
 * Binary SAC: 70 floats, 40 integers and 192 bytes of text, then the values, and their times if they are uneven.
 * Version 7 adds a footer of doubles. The specification's unit is nm/s², which hardly a file keeps to, so none is taken.
 */
public final class SacReader implements BinaryReader {
    private static final int HEADER = 632;
    private static final int UNDEFINED = -12345;

    // The byte offsets of header variables.
    private static final int DELTA = 0;
    private static final int DEPMIN = 4;
    private static final int DEPMAX = 8;
    private static final int SCALE = 12;
    private static final int B = 4 * 5;
    private static final int CMPAZ = 4 * 57;
    private static final int CMPINC = 4 * 58;
    private static final int NZYEAR = 4 * 70;
    private static final int NVHDR = 4 * 76;
    private static final int NPTS = 4 * 79;
    private static final int IFTYPE = 4 * 85;
    private static final int IDEP = 4 * 86;
    private static final int LEVEN = 4 * 105;
    private static final int KSTNM = 440;
    private static final int KHOLE = 464;
    private static final int KCMPNM = 600;
    private static final int KNETWK = 608;

    // Enumerated values.
    private static final int IRLIM = 2;
    private static final int IAMPH = 3;
    private static final int IDISP = 6;
    private static final int IVEL = 7;
    private static final int IACC = 8;
    private static final int IVOLTS = 50;
    private static final int IXYZ = 51;

    private static final int FOOTER = 22 * Double.BYTES;

    @Override
    public boolean recognises(byte[] head) {
        return ordered(head).isPresent();
    }

    /** The version shows the byte order. */
    private static Optional<ByteBuffer> ordered(byte[] bytes) {
        return List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN).stream()
                .map(order -> ByteBuffer.wrap(bytes).order(order))
                .filter(file -> file.limit() >= HEADER && (file.getInt(NVHDR) == 6 || file.getInt(NVHDR) == 7))
                .filter(file -> file.getInt(LEVEN) == 0 || file.getInt(LEVEN) == 1 || file.getInt(LEVEN) == UNDEFINED)
                .findFirst();
    }

    @Override
    public List<StatedChannel> read(byte[] bytes, Calibration calibration, Remarks remarks) {
        ByteBuffer file = ordered(bytes).orElseThrow();
        requireAcceleration(file);
        boolean even = file.getInt(LEVEN) != 0;
        int count = count(file, even ? 1 : 2, remarks);
        double[] values = floats(file, HEADER, count);
        checkPeak(file, values, remarks);
        SeedId id = SeedId.of(text(file, KNETWK), text(file, KSTNM), text(file, KHOLE), text(file, KCMPNM));
        StatedChannel channel = calibrated(file, id, values, calibration, remarks);
        // Some converters write the dip for the angle from vertical, so a name that says horizontal wins.
        float incidence = file.getFloat(CMPINC);
        boolean upright = incidence == 0 || incidence == 180 || incidence == -90;
        channel.labelled(id.channel()).vertical(upright && !id.channel().matches(".*[NERT]"));
        return List.of(even ? channel.every(step(file)) : channel.at(floats(file, HEADER + 4 * count, count)));
    }

    private static void requireAcceleration(ByteBuffer file) {
        int kind = file.getInt(IFTYPE);
        int quantity = file.getInt(IDEP);
        if (kind == IRLIM || kind == IAMPH || kind == IXYZ) {
            throw Refusal.holding(
                    "a spectrum", "this SAC file holds a spectrum or a grid (IFTYPE); use the acceleration file");
        }
        if (quantity == IDISP || quantity == IVEL) {
            String name = quantity == IVEL ? "velocity" : "displacement";
            throw Refusal.holding(
                    name, "this SAC file holds " + name + " (IDEP), not acceleration; use the acceleration file");
        }
        if (quantity == IVOLTS) {
            throw new Refusal("this SAC file holds volts (IDEP); remove the instrument's response with SAC's transfer");
        }
    }

    private static int count(ByteBuffer file, int sections, Remarks remarks) {
        int count = file.getInt(NPTS);
        if (count < 0 || count > Accelerogram.MAX_SAMPLES) {
            throw new Refusal("the SAC header promises " + count + " values; the limit is " + Accelerogram.MAX_SAMPLES);
        }
        int surplus = file.limit() - HEADER - 4 * sections * count;
        if (surplus < 0) {
            throw new Refusal("the SAC header promises " + count + " values, but the file is " + -surplus
                    + " bytes too short for them; get a complete copy");
        }
        if (surplus > (file.getInt(NVHDR) == 7 ? FOOTER : 0)) {
            remarks.warn(
                    "the SAC header promises " + count + " values; the " + surplus + " bytes after them are left out");
        }
        return count;
    }

    /** A data centre's SAC file holds counts, as its miniSEED does. */
    private static StatedChannel calibrated(
            ByteBuffer file, SeedId id, double[] values, Calibration calibration, Remarks remarks) {
        Optional<Instant> start = start(file);
        boolean stated = file.getInt(IDEP) == IACC;
        if (!stated && Calibration.areWhole(values)) {
            if (start.isPresent() && (!calibration.unitGiven() || calibration.knows(id, start.get()))) {
                return calibration.convert(id, start.get(), values, remarks);
            }
            remarks.warn(
                    "every value is a whole number, as a recorder's counts are; check that they are accelerations");
        }
        if (!stated && id.isSeismometer()) {
            remarks.warn("the code " + id.channel()
                    + " is that of a velocity sensor; check that the values are accelerations");
        }
        warnOfScale(file.getFloat(SCALE), remarks);
        StatedOrigin origin = StatedOrigin.of(id.site(), "").pointing(file.getFloat(CMPAZ));
        return new StatedChannel(values).from(start.map(origin::startingAt).orElse(origin));
    }

    /** The specification makes SCALE a factor, which SAC itself never applies; data centres put the sensitivity there. */
    private static void warnOfScale(float scale, Remarks remarks) {
        if (scale != UNDEFINED && scale != 0 && scale != 1 && Float.isFinite(scale)) {
            remarks.warn("the header's SCALE is " + NumberText.show(scale) + ", and is not applied; if the values still"
                    + " need it, give --scale " + NumberText.show(scale)
                    + (scale > 1 ? ", or --scale " + NumberText.show(1.0 / scale) + " if it is a sensitivity" : ""));
        }
    }

    private static void checkPeak(ByteBuffer file, double[] values, Remarks remarks) {
        double stated = Math.max(Math.abs(file.getFloat(DEPMIN)), Math.abs(file.getFloat(DEPMAX)));
        double found = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (file.getFloat(DEPMIN) != UNDEFINED && stated > 0 && Math.abs(found - stated) > 0.01 * stated) {
            remarks.warn("the largest value is " + NumberText.show(found) + ", but the SAC header says "
                    + NumberText.show(stated));
        }
    }

    /** The step that single precision has rounded: that of a whole rate, or else the shortest decimal. */
    private static double step(ByteBuffer file) {
        float delta = file.getFloat(DELTA);
        double ofWholeRate = 1 / Math.rint(1.0 / delta);
        return Math.abs(ofWholeRate - delta) <= 2 * Math.ulp(delta)
                ? ofWholeRate
                : Double.parseDouble(Float.toString(delta));
    }

    private static Optional<Instant> start(ByteBuffer file) {
        int year = file.getInt(NZYEAR);
        if (year < 1900 || year > 2200 || !(Math.abs(file.getFloat(B)) < 1e9)) {
            return Optional.empty();
        }
        return Optional.of(LocalDate.of(year, 1, 1)
                .atStartOfDay()
                .plusDays(file.getInt(NZYEAR + 4) - 1L)
                .plusHours(file.getInt(NZYEAR + 8))
                .plusMinutes(file.getInt(NZYEAR + 12))
                .plusSeconds(file.getInt(NZYEAR + 16))
                .toInstant(ZoneOffset.UTC)
                .plusMillis(file.getInt(NZYEAR + 20) + Math.round(1000.0 * file.getFloat(B))));
    }

    private static double[] floats(ByteBuffer file, int start, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> file.getFloat(start + 4 * i));
        return values;
    }

    private static String text(ByteBuffer file, int at) {
        String text =
                StandardCharsets.ISO_8859_1.decode(file.slice(at, 8)).toString().replaceFirst("(?s)\0.*", "");
        return text.startsWith(String.valueOf(UNDEFINED)) ? "" : text;
    }
}
