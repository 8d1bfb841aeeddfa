package org.ductile.records.io.internal.binary;

/** The codes that name a channel in SEED. A blank location is an empty text. */
record SeedId(String network, String station, String location, String channel) {
    static SeedId of(String network, String station, String location, String channel) {
        return new SeedId(plain(network), plain(station), plain(location).replace("--", ""), plain(channel));
    }

    /** The second letter of a channel's code is the kind of instrument. */
    boolean isAccelerometer() {
        return channel.matches(".N.");
    }

    /** H is a seismometer of high gain, and P a geophone. L, for low gain, has been used for accelerometers too. */
    boolean isSeismometer() {
        return channel.matches(".[HP].");
    }

    /** A channel of a sample a second or slower that senses no motion, or one of timing: the recorder's own health. */
    boolean isHousekeeping() {
        return channel.matches("[LVURPTQW][^NLGHP].|ACE|OCF");
    }

    /** The place of the sensor, which its three channels share. */
    String site() {
        return station.isEmpty() ? "" : network + "." + station + (location.isEmpty() ? "" : "." + location);
    }

    @Override
    public String toString() {
        return String.join(".", network, station, location, channel);
    }

    private static String plain(String code) {
        return code.replaceAll("[^!-~]", "");
    }
}
