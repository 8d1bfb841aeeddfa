package org.ductile.records.io.internal.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.NumberText;
import org.ductile.records.io.internal.scan.Refusal;

/** An .xlsx file (ECMA-376) as the text that its sheets would be saved as, but with every digit of each number. */
final class Workbook {
    static final String MAIN_PART = "xl/workbook.xml";

    private static final int MOST_SHEETS = 1000;
    private static final int LONGEST_CELL = 1000;
    static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    static final double LAST_DAY = 2_900_000;

    private static final Pattern PADDED = Pattern.compile("-?\\d{1,9}\\.\\d{0,12}(?:0{6}|9{6})\\d{1,2}(?:E-0?\\d)?");
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSS", Locale.ROOT);

    /** What a format code says besides the form of the number: quoted text, an escaped letter, a colour or a locale. */
    private static final Pattern ORNAMENT =
            Line.pattern("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|general|standard");

    /** How a number is shown. */
    private enum Display {
        NUMBER,
        PERCENT,
        DATE,
        TIME
    }

    /** A sheet, and the file in the zip that holds its cells. */
    record Sheet(String name, boolean hidden, String part) {}

    private final WorkbookParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Display> styles = new ArrayList<>();

    Workbook(WorkbookParts parts) throws IOException, XMLStreamException {
        this.parts = parts;
        Map<String, String> byId = new HashMap<>();
        Map<String, String> byType = new HashMap<>();
        parts.read("xl/_rels/workbook.xml.rels", (element, xml) -> {
            String target = attribute(xml, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = attribute(xml, "Type");
            byId.put(attribute(xml, "Id"), part);
            byType.put(type.substring(type.lastIndexOf('/') + 1), part);
        });
        parts.read(MAIN_PART, (element, xml) -> {
            if (element.equals("sheet")) {
                boolean hidden =
                        attribute(xml, "state").toLowerCase(Locale.ROOT).endsWith("hidden");
                sheets.add(new Sheet(
                        cleaned(attribute(xml, "name")), hidden, byId.getOrDefault(attribute(xml, "id"), "")));
            }
        });
        if (sheets.size() > MOST_SHEETS) {
            throw new Refusal("the workbook has more than " + MOST_SHEETS + " sheets, which is the limit; divide it");
        }
        if (byType.containsKey("sharedStrings") && parts.has(byType.get("sharedStrings"))) {
            parts.read(byType.get("sharedStrings"), (element, xml) -> {
                if (element.equals("si")) {
                    strings.add(content(xml, ""));
                }
            });
        }
        if (byType.containsKey("styles") && parts.has(byType.get("styles"))) {
            readStyles(byType.get("styles"));
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    SheetText text(Sheet sheet) throws IOException, XMLStreamException {
        SheetText text = new SheetText(parts::spend);
        parts.read(sheet.part(), (element, xml) -> {
            if (element.equals("row")) {
                text.startRow(attribute(xml, "r"));
            } else if (element.equals("c")) {
                text.add(attribute(xml, "r"), cell(xml));
            }
        });
        return text;
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        parts.read(part, (element, xml) -> {
            if (element.equals("numFmt")) {
                codes.putIfAbsent(attribute(xml, "numFmtId"), cleaned(attribute(xml, "formatCode")));
            } else if (element.equals("cellXfs")) {
                // Only these of the styles are the cells'.
                styles.clear();
            } else if (element.equals("xf")) {
                String id = attribute(xml, "numFmtId");
                styles.add(display(codes.getOrDefault(id, builtInCode(id))));
            }
        });
    }

    /** A code of the same kind as a built-in format, whose own depends on the locale. */
    private static String builtInCode(String id) {
        return switch (id) {
            case "9", "10" -> "%";
            case "14", "15", "16", "17" -> "d";
            case "18", "19", "20", "21", "22", "45", "46", "47" -> "s";
            default -> "0";
        };
    }

    private static Display display(String code) {
        String form = ORNAMENT.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if (form.contains("h") || form.contains("s")) {
            return Display.TIME;
        }
        if (form.contains("d") || form.contains("y")) {
            return Display.DATE;
        }
        return form.contains("%") ? Display.PERCENT : Display.NUMBER;
    }

    private String cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        double style = NumberText.parse(attribute(xml, "s"));
        // A formula that was never calculated has no value, which must not pass for an empty cell.
        String value = content(xml, type.equals("str") ? "" : "#N/A");
        if (value.isEmpty()) {
            return value;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" ->
                shown(value, style >= 0 && style < styles.size() ? styles.get((int) style) : Display.NUMBER);
            default -> value;
        };
    }

    private static String shown(String number, Display display) {
        double value = display == Display.NUMBER ? Double.NaN : NumberText.parse(number);
        if (display == Display.PERCENT) {
            return NumberText.show(100 * value) + "%";
        }
        if (!(value >= 0 && value < LAST_DAY)) {
            return asTyped(number);
        }
        LocalDateTime moment = DAY_ZERO.plus(Math.round(value * ClockTimes.DAY * 1e6), ChronoUnit.MICROS);
        if (display == Display.DATE && value == Math.rint(value)) {
            return moment.toLocalDate().toString();
        }
        return (value < 1 ? "" : moment.toLocalDate() + "T") + CLOCK.format(moment);
    }

    /** Excel stores 8.2 as 8.1999999999999993, which would pass for its printed digits, or its label. */
    private static String asTyped(String number) {
        if (!PADDED.matcher(number).matches()) {
            return number;
        }
        BigDecimal typed = new BigDecimal(number).round(new MathContext(15)).stripTrailingZeros();
        return typed.doubleValue() == Double.parseDouble(number) ? typed.toPlainString() : number;
    }

    /** The value or text inside the current element, without its formula or any guide to its pronunciation. */
    private static String content(XMLStreamReader xml, String ofBareFormula) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean formula = false;
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                formula |= name.equals("f");
                phonetic |= name.equals("rPh");
                if ((name.equals("v") || name.equals("t")) && !phonetic) {
                    text.append(xml.getElementText());
                } else {
                    depth++;
                }
            }
        }
        return formula && text.isEmpty() ? ofBareFormula : cleaned(text.toString());
    }

    private static String cleaned(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST_CELL));
        return start.replace('\t', ' ')
                .replace('\n', ' ')
                .replace('\r', ' ')
                .replace("_x000D_", "")
                .strip();
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
