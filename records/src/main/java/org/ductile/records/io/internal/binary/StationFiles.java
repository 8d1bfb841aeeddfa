package org.ductile.records.io.internal.binary;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;

/** The StationXML files that have been found. None is parsed until a sensor is asked for. Any thread may use it. */
public final class StationFiles {
    private record Entry(String file, Sensor sensor) {
        String epoch() {
            return NumberText.show(sensor.sensitivity()) + " in " + name(file)
                    + (sensor.from().equals(Instant.MIN) ? "" : " from " + sensor.from())
                    + (sensor.until().equals(Instant.MAX) ? " with no end" : " until " + sensor.until());
        }
    }

    private final Map<String, Supplier<byte[]>> unread = new LinkedHashMap<>();
    private final Map<SeedId, List<Entry>> entries = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    /** Adds a file, under its absolute path or its place in an archive. */
    public synchronized void add(String location, Supplier<byte[]> content) {
        unread.putIfAbsent(location, content);
    }

    /** The sensor at a time. Of several files that describe it, that nearest to the data's location is taken. */
    synchronized Optional<Sensor> find(SeedId id, Instant time, String location) {
        unread.forEach(this::parse);
        unread.clear();
        List<Entry> covering = entries.getOrDefault(id, List.of()).stream()
                .filter(entry -> entry.sensor.covers(time) && entry.sensor.hasSensitivity())
                .toList();
        int nearest = covering.stream()
                .mapToInt(entry -> sharedFolders(entry.file, location))
                .max()
                .orElse(0);
        List<Entry> best = covering.stream()
                .filter(entry -> sharedFolders(entry.file, location) == nearest)
                .toList();
        for (Entry other : best) {
            if (other.sensor.sensitivity() != best.get(0).sensor.sensitivity()) {
                throw new Refusal("channel " + id + " has two sensitivities at " + time + ": "
                        + best.get(0).epoch() + ", and " + other.epoch()
                        + "; remove the wrong one, or correct its dates");
            }
        }
        return best.stream().map(Entry::sensor).findFirst();
    }

    /** Why {@link #find} found nothing. */
    synchronized String lack(SeedId id, Instant time) {
        List<Entry> known = entries.getOrDefault(id, List.of());
        if (!known.isEmpty()) {
            return name(known.get(0).file)
                    + (known.stream().anyMatch(entry -> entry.sensor.covers(time))
                            ? " gives it no InstrumentSensitivity"
                            : " describes it only at times other than " + time);
        }
        if (!faults.isEmpty()) {
            return faults.get(0);
        }
        return entries.isEmpty() ? "there is no StationXML file beside it" : "no StationXML file beside it lists it";
    }

    private void parse(String file, Supplier<byte[]> content) {
        try {
            for (Sensor sensor : StationXml.read(content.get())) {
                entries.computeIfAbsent(sensor.id(), id -> new ArrayList<>()).add(new Entry(file, sensor));
            }
        } catch (Refusal e) {
            faults.add(name(file) + " cannot be used (" + e.getMessage() + ")");
        }
    }

    private static int sharedFolders(String one, String other) {
        int shared = 0;
        for (int i = 0; i < Math.min(one.length(), other.length()) && one.charAt(i) == other.charAt(i); i++) {
            shared += "/\\!".indexOf(one.charAt(i)) >= 0 ? 1 : 0;
        }
        return shared;
    }

    private static String name(String location) {
        return location.replaceFirst("(?s).*[/\\\\!]", "");
    }
}
