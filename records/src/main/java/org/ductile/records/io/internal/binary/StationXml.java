package org.ductile.records.io.internal.binary;

import java.io.StringReader;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ductile.records.io.TextDecoder;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.PlainXml;
import org.ductile.records.io.internal.scan.Refusal;

/** Reads the channels of an FDSN StationXML file. Entities are off, and a document that declares any is refused. */
final class StationXml {
    private static final int DEEPEST = 32;
    private static final String CHANNEL = "/FDSNStationXML/Network/Station/Channel";
    private static final String SENSITIVITY = CHANNEL + "/Response/InstrumentSensitivity";

    private final XMLStreamReader xml;
    private final List<Sensor> sensors = new ArrayList<>();
    private String network = "";
    private String station = "";
    private double sensitivity;
    private String inputUnit = "";
    private double azimuth;
    private double dip;

    private StationXml(XMLStreamReader xml) {
        this.xml = xml;
    }

    static List<Sensor> read(byte[] bytes) {
        String text = TextDecoder.decode(bytes);
        if (text.contains("<!DOCTYPE")) {
            throw new Refusal("it has a DOCTYPE, which StationXML never needs and which is not followed");
        }
        try {
            StationXml reader = new StationXml(PlainXml.open(new StringReader(text)));
            reader.children("", 0);
            return reader.sensors;
        } catch (XMLStreamException e) {
            throw new Refusal("it is not well-formed XML"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNumber()));
        }
    }

    private void children(String path, int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw new Refusal("its elements are nested more than " + DEEPEST + " deep");
        }
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                element(path + "/" + xml.getLocalName(), depth + 1);
            }
        }
    }

    private void element(String path, int depth) throws XMLStreamException {
        switch (path) {
            case CHANNEL -> channel(depth);
            case CHANNEL + "/Azimuth" -> azimuth = NumberText.parse(xml.getElementText());
            case CHANNEL + "/Dip" -> dip = NumberText.parse(xml.getElementText());
            case SENSITIVITY + "/Value" -> sensitivity = NumberText.parse(xml.getElementText());
            case SENSITIVITY + "/InputUnits/Name" ->
                inputUnit = xml.getElementText().strip();
            default -> {
                network = path.endsWith("/Network") ? attribute("code") : network;
                station = path.endsWith("/Station") ? attribute("code") : station;
                children(path, depth);
            }
        }
    }

    private void channel(int depth) throws XMLStreamException {
        SeedId id = SeedId.of(network, station, attribute("locationCode"), attribute("code"));
        Instant from = time("startDate", Instant.MIN);
        Instant until = time("endDate", Instant.MAX);
        sensitivity = Double.NaN;
        inputUnit = "";
        azimuth = Double.NaN;
        dip = Double.NaN;
        children(CHANNEL, depth);
        sensors.add(new Sensor(id, from, until, sensitivity, inputUnit, azimuth, dip));
    }

    private String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value.strip();
    }

    /** A time with no zone is in UTC. */
    private Instant time(String name, Instant absent) {
        String text = attribute(name);
        try {
            if (text.matches(".*T.*[-+Z].*")) {
                return OffsetDateTime.parse(text).toInstant();
            }
            return text.isEmpty()
                    ? absent
                    : LocalDateTime.parse(text.contains("T") ? text : text + "T00:00")
                            .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw new Refusal("its " + name + " " + Line.quote(text) + " is not a time");
        }
    }
}
