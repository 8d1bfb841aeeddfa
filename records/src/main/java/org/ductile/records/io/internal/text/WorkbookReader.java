package org.ductile.records.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.ductile.records.io.internal.binary.BinaryReader;
import org.ductile.records.io.internal.binary.Calibration;
import org.ductile.records.io.internal.scan.Line;
import org.ductile.records.io.internal.scan.Lines;
import org.ductile.records.io.internal.scan.Refusal;
import org.ductile.records.io.internal.scan.Remarks;
import org.ductile.records.io.internal.scan.SensorDirection;
import org.ductile.records.io.internal.scan.StatedChannel;
import org.ductile.records.io.internal.scan.StatedUnit;

/** Excel's .xlsx. Each sheet is read as text is, and those that hold a record give their channels in turn. */
public final class WorkbookReader implements BinaryReader {
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    /** Beside a sheet twice as long, one with fewer rows of numbers than this is notes or a summary. */
    private static final int FEWEST_ROWS = 30;

    private static final Pattern UNNAMED =
            Line.pattern("(?:sheet|hoja|tabelle|feuil|foglio|planilha|sayfa|blad)\\s*+\\d*+");

    private static final Pattern SPECTRUM =
            Line.pattern("(?:(?:response|design|target|elastic|fourier)[ _]?)?e?spectr(?:um|a|os?)[\\W\\d_]*+");

    private record Page(String name, SheetText text) {
        String prefix() {
            return "sheet " + Line.quote(name) + ": ";
        }
    }

    private final TextReader reader;

    public WorkbookReader(TextReader reader) {
        this.reader = reader;
    }

    /** A zip's list of members is at its end, so any zip may be a workbook. */
    @Override
    public boolean recognises(byte[] head) {
        return mayBeWorkbook(head);
    }

    public static boolean mayBeWorkbook(byte[] head) {
        return Arrays.equals(Arrays.copyOf(head, ZIP.length), ZIP);
    }

    /** The visible sheets that hold anything, by name, with tabs between their cells. */
    public static Map<String, Lines> sheets(byte[] bytes) {
        Map<String, Lines> sheets = new LinkedHashMap<>();
        pages(bytes, new Remarks())
                .forEach(page -> sheets.put(page.name(), page.text().asTyped()));
        return sheets;
    }

    @Override
    public List<StatedChannel> read(byte[] bytes, Calibration calibration, Remarks remarks) {
        List<Page> pages = pages(bytes, remarks);
        int longest =
                pages.stream().mapToInt(page -> page.text().length()).max().orElseThrow();
        if (longest == 0) {
            throw Refusal.holding("metadata", "the workbook has no numbers, so it is not a record");
        }
        Map<Page, List<StatedChannel>> records = new LinkedHashMap<>();
        List<Refusal> leftOut = new ArrayList<>();
        for (Page page : pages) {
            if (page.text().length() < Math.min(FEWEST_ROWS, longest / 2)) {
                remarks.note(page.prefix() + "it has few numbers, and is left out");
                continue;
            }
            try {
                records.put(page, channels(page, pages.size() == 1 ? "" : page.prefix(), remarks));
            } catch (Refusal refusal) {
                leftOut.add(leaveOut(page, refusal, remarks));
            }
        }
        if (records.isEmpty()) {
            throw leftOut.get(0);
        }
        return gathered(records, remarks);
    }

    /** Passes a sheet that is plainly no record, and gives the refusal to use if none is. A damaged one stops the reading. */
    private static Refusal leaveOut(Page page, Refusal refusal, Remarks remarks) {
        String reason = page.prefix() + refusal.getMessage();
        Optional<String> content = refusal.otherContent();
        if (content.isPresent()) {
            remarks.note(page.prefix() + "it holds " + content.get() + ", and is left out");
            return Refusal.holding(content.get(), reason);
        }
        if (!refusal.getMessage().startsWith(DataStart.NO_DATA)) {
            throw new Refusal(reason);
        }
        String remark = page.prefix() + "it has no rows of plain numbers, and is left out";
        if (page.text().length() < FEWEST_ROWS) {
            remarks.note(remark);
        } else {
            remarks.warn(remark);
        }
        return new Refusal(reason);
    }

    private List<StatedChannel> channels(Page page, String prefix, Remarks remarks) {
        if (SPECTRUM.matcher(page.name()).matches()) {
            throw Refusal.holding("a spectrum", "its name says that it holds a spectrum, not acceleration");
        }
        Remarks own = new Remarks();
        Lines lines = page.text().lines(own);
        if (lines.peek().isEmpty()) {
            throw new Refusal(DataStart.NO_DATA);
        }
        List<StatedChannel> channels = reader.read(lines, own);
        if (DataBlocks.namesIntegral(new Line(0, page.name())) && !statesUnit(channels)) {
            throw Refusal.holding(
                    "velocity or displacement",
                    "its name says that it holds velocity or displacement, not acceleration");
        }
        remarks.addAll(own, prefix);
        return channels;
    }

    private static List<StatedChannel> gathered(Map<Page, List<StatedChannel>> records, Remarks remarks) {
        boolean anyUnit = records.values().stream().anyMatch(WorkbookReader::statesUnit);
        List<StatedChannel> all = new ArrayList<>();
        records.forEach((page, channels) -> {
            if (anyUnit && !statesUnit(channels)) {
                remarks.warn(page.prefix()
                        + "it is left out, since it states no unit of acceleration and another sheet does");
                return;
            }
            boolean named = records.size() > 1
                    ? !UNNAMED.matcher(page.name()).matches()
                    : SensorDirection.isNamedIn(page.name());
            for (StatedChannel channel : channels) {
                // A column's own direction outranks any in the name of its sheet.
                boolean directed = !channel.label().isEmpty() && SensorDirection.isNamedIn(page.name());
                all.add(named && !directed ? channel.labelled(page.name() + " " + channel.label()) : channel);
            }
        });
        return all;
    }

    private static boolean statesUnit(List<StatedChannel> channels) {
        return channels.stream()
                .anyMatch(channel -> channel.unit().filter(StatedUnit::isKnown).isPresent());
    }

    private static List<Page> pages(byte[] bytes, Remarks remarks) {
        try (WorkbookParts parts = new WorkbookParts(bytes)) {
            requireWorkbook(parts);
            Workbook workbook = new Workbook(parts);
            List<Page> pages = new ArrayList<>();
            for (Workbook.Sheet sheet : workbook.sheets()) {
                if (sheet.hidden()) {
                    remarks.note("sheet " + Line.quote(sheet.name()) + ": it is hidden, and is left out");
                } else {
                    pages.add(new Page(sheet.name(), workbook.text(sheet)));
                }
            }
            pages.removeIf(page -> page.text().isEmpty());
            if (pages.isEmpty()) {
                throw new Refusal("the workbook has no visible sheet with anything in it");
            }
            return pages;
        } catch (Refusal e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The zip and XML libraries throw unchecked exceptions of several kinds at a damaged file.
            throw new Refusal("the workbook or archive is damaged or cut short; get a clean copy");
        }
    }

    private static void requireWorkbook(WorkbookParts parts) {
        if (parts.has("xl/workbook.bin") || parts.has("content.xml")) {
            throw new Refusal("this is "
                    + (parts.has("content.xml") ? "an OpenDocument file, such as .ods" : "Excel's binary .xlsb")
                    + ", which is not read; save it as .xlsx or CSV");
        }
        if (!parts.has(Workbook.MAIN_PART)) {
            throw new Refusal(
                    "this is a binary archive or document, not a record's file or a table; unpack it, or give an archive of records as RECORD (in a program, to Download.read)");
        }
    }
}
