package org.ductile.records.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.RecordException;
import org.ductile.records.io.RecordSource;
import org.ductile.records.io.TableFile;
import org.ductile.records.io.TableFile.Field;
import org.ductile.records.io.TableFile.Row;
import org.ductile.records.io.internal.download.Notices;
import org.ductile.records.io.internal.table.Heading;

/**
 * A suite file: a table with the column {@code record}, and perhaps {@code dt_s}, {@code units}, {@code channel},
 * {@code scale} and {@code pair}. Any other column is an attribute. Two untitled columns are the name and the step.
 * PEER's {@code _SearchResults.csv} is one too. Instances are immutable.
 */
public final class SuiteTable {
    private static final String PEER_FILE = "Horizontal-1 Acc. Filename";
    private static final String PEER_NUMBER = "Record Sequence Number";
    private static final String[] NAMES = {"record", "file", "filename", "file_name", "name"};
    private static final String[] EXPECTED = Stream.concat(
                    Stream.of(NAMES), Stream.of("dt_s", "units", "channel", "scale", "pair", PEER_FILE, PEER_NUMBER))
            .toArray(String[]::new);

    /** Each attribute, and then its heading. */
    private static final List<String> OF_PEER = List.of(
            "rsn=" + PEER_NUMBER,
            "earthquake=Earthquake Name",
            "year=Year",
            "station=Station Name",
            "magnitude=Magnitude",
            "mechanism=Mechanism",
            "rjb_km=Rjb",
            "rrup_km=Rrup",
            "vs30_m_s=Vs30",
            "pulse_period_s=Tp-Pulse Period",
            "lowest_usable_hz=Lowest Useable Frequency");

    private static final Pattern WITH_CHANNEL = Pattern.compile("(.+)#([1-9]\\d{0,3})$");

    /** Dashes, or the number that databases of records put for a missing value. */
    private static final Pattern NO_VALUE = Pattern.compile("-*|-999(?:\\.0*)?|#N/A");

    private final String location;
    private final Optional<Path> file;
    private final TableFile table;
    private final List<Listing> listings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private SuiteTable(String location, Optional<Path> file, TableFile table) {
        this.file = file;
        this.location = location;
        this.table = table;
        if (table.field(PEER_FILE).isPresent()) {
            readPeers();
        } else {
            readOwn();
        }
        if (listings.isEmpty()) {
            throw table.refusal("it has no rows; give it one for each record");
        }
    }

    /**
     * Reads a text file or a workbook.
     *
     * @throws SuiteException naming the line at fault
     */
    public static SuiteTable read(Path file) {
        return read(file.toString(), Optional.of(file), () -> TableFile.read(file, EXPECTED));
    }

    static SuiteTable read(RecordSource source) {
        return read(source.location(), Optional.empty(), () -> source.table(EXPECTED));
    }

    private static SuiteTable read(String location, Optional<Path> file, Supplier<TableFile> table) {
        try {
            return new SuiteTable(location, file, table.get());
        } catch (RecordException e) {
            throw new SuiteException(e.getMessage(), e);
        }
    }

    /** The SHA-256 of the file's bytes, in lower-case hexadecimal. */
    public String sha256() {
        return table.sha256();
    }

    /** The names of its attributes. */
    public List<String> attributes() {
        return List.copyOf(listings.get(0).attributes().keySet());
    }

    /**
     * An attribute of records that are known only by their names, as those of a finished study are.
     *
     * @param records their names, or those of their pairs
     * @throws SuiteException if there is no such column, or a record has several rows
     */
    public Attribute attribute(String name, List<String> records) {
        List<List<String>> halves = records.stream().map(this::halves).toList();
        RowMatch match = new RowMatch(
                listings,
                Listing::path,
                halves.stream().flatMap(List::stream).map(SuiteTable::fileOf).toList());
        String key = Attribute.among(name, attributes());
        return Attribute.joining(
                key,
                halves.stream()
                        .map(both -> both.stream()
                                .map(half -> valueOf(key, half, match.rowsOf(fileOf(half))))
                                .toList())
                        .toList());
    }

    /** Warnings that name those of such records that have no row, and the rows that are of none of them. */
    public List<String> mismatches(List<String> records) {
        List<String> files = records.stream().map(SuiteTable::fileOf).toList();
        RowMatch match = new RowMatch(listings, Listing::path, files);
        Notices notices = new Notices();
        notices.warnOfEach(
                files.stream().filter(name -> match.rowsOf(name).isEmpty()).toList(), "not listed in " + this);
        warnOfSpareRows(match, notices);
        return notices.warnings(true);
    }

    void warnOfSpareRows(RowMatch match, Notices notices) {
        notices.warnOfEach(
                listings.stream()
                        .filter(row -> row.expected() && !match.fitsAFile(row))
                        .map(Listing::path)
                        .toList(),
                "listed in " + this + ", but not among the records");
    }

    /** The file's path, as it was given. */
    @Override
    public String toString() {
        return location;
    }

    /** Of a table that was given, and not found in a download. */
    Path file() {
        return file.orElseThrow();
    }

    List<Listing> listings() {
        return listings;
    }

    List<String> warnings() {
        return warnings;
    }

    private List<String> halves(String name) {
        boolean whole = name.indexOf('+') < 0
                || listings.stream().anyMatch(row -> row.path().endsWith(fileOf(name)));
        // Each half may have a plus of its own.
        List<String> parts = List.of(name.split("\\+", -1));
        int middle = parts.size() / 2;
        return whole
                ? List.of(name)
                : List.of(
                        String.join("+", parts.subList(0, middle)),
                        String.join("+", parts.subList(middle, parts.size())));
    }

    private static String fileOf(String record) {
        return WITH_CHANNEL.matcher(record).replaceFirst("$1");
    }

    private String valueOf(String attribute, String record, List<Listing> rows) {
        List<Listing> numbered = rows.stream()
                .filter(row -> row.channel()
                        .filter(channel -> record.endsWith("#" + channel))
                        .isPresent())
                .toList();
        List<String> values = (numbered.isEmpty() ? rows : numbered)
                .stream().map(row -> row.attributes().get(attribute)).distinct().toList();
        if (values.size() > 1) {
            throw new SuiteException(
                    location + ": several rows describe " + record + ". Name each record as the results do.");
        }
        return values.isEmpty() ? "" : values.get(0);
    }

    private void readPeers() {
        Map<String, Field> attributes = new LinkedHashMap<>();
        OF_PEER.stream()
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> table.fieldInAnyUnit(pair[1]).ifPresent(field -> attributes.put(pair[0], field)));
        List<Row> rows = table.rowsToFirstGap();
        for (Row row : rows) {
            for (String component : List.of("Horizontal-1", "Horizontal-2", "Vertical")) {
                table.field(component + " Acc. Filename")
                        .filter(name -> !row.isMissing(name))
                        .ifPresent(name -> listings.add(Listing.plain(
                                row.line(),
                                slashed(row.text(name)),
                                values(row, attributes),
                                !component.equals("Vertical"))));
            }
        }
        warnIfUnapplied(
                rows,
                "PEER's scale factors are not applied. To use them, put them in the column 'scale' of a --suite file");
    }

    private void readOwn() {
        List<Field> fields = table.fields();
        boolean untitled = fields.size() == 2
                && fields.stream().allMatch(field -> field.heading().isEmpty());
        Field record = untitled ? fields.get(0) : table.require(NAMES);
        Optional<Field> step = untitled ? Optional.of(fields.get(1)) : table.field("dt_s", "dt");
        Optional<Field> unit = table.field("units", "unit");
        Optional<Field> channel = table.field("channel");
        Optional<Field> scale = table.field("scale");
        Optional<Field> pair = table.field("pair");
        List<Field> others = new ArrayList<>(fields);
        Stream.of(Optional.of(record), step, unit, channel, scale, pair).forEach(own -> own.ifPresent(others::remove));
        Map<String, Field> attributes = named(others);
        List<Row> rows = table.rows();
        for (Row row : rows) {
            if (row.text(record).isEmpty()) {
                throw row.refusal("it names no record; fill in the name, or remove the row");
            }
            Matcher numbered = WITH_CHANNEL.matcher(row.text(record));
            listings.add(new Listing(
                    row.line(),
                    slashed(fileOf(row.text(record))),
                    filled(row, step).stream()
                            .mapToDouble(field -> step(row, field))
                            .findAny(),
                    filled(row, unit).map(field -> unit(row, field)),
                    filled(row, channel)
                            .map(row::text)
                            .or(() -> Optional.of(numbered)
                                    .filter(Matcher::matches)
                                    .map(found -> found.group(2)))
                            .map(text -> channel(row, text)),
                    filled(row, scale).map(field -> scale(row, field)).orElse(1.0),
                    filled(row, pair).map(row::text).orElse(""),
                    values(row, attributes),
                    true));
        }
        if (scale.isEmpty()) {
            warnIfUnapplied(rows, "its scale factors are not applied. To use them, head their column 'scale'");
        }
    }

    private Map<String, Field> named(List<Field> fields) {
        Map<String, Field> named = new LinkedHashMap<>();
        for (Field field : fields) {
            String name = Heading.key(field.heading());
            if (!name.isEmpty() && named.put(name, field) != null) {
                throw table.refusal("it has two columns named " + name + "; keep one");
            }
        }
        return named;
    }

    private void warnIfUnapplied(List<Row> rows, String warning) {
        table.fieldInAnyUnit("scale_factor", "sf")
                .filter(factor -> rows.stream().anyMatch(row -> row.isNumber(factor) && row.number(factor) != 1))
                .ifPresent(any -> warnings.add(warning));
    }

    private static Map<String, String> values(Row row, Map<String, Field> attributes) {
        Map<String, String> values = new LinkedHashMap<>();
        attributes.forEach((name, field) -> {
            // A spreadsheet keeps the quotes of PEER's names, since a blank comes before them.
            String text = row.text(field).replaceFirst("^\"([^\"]*)\"$", "$1");
            boolean missing = NO_VALUE.matcher(text).matches() || row.isMissing(field);
            boolean foreign = !missing && !Attribute.isNumber(text) && row.isNumber(field);
            values.put(name, missing ? "" : foreign ? row.decimal(field).toPlainString() : text);
        });
        return Collections.unmodifiableMap(values);
    }

    private static Optional<Field> filled(Row row, Optional<Field> field) {
        return field.filter(each -> !row.isMissing(each));
    }

    private static double step(Row row, Field field) {
        if (!(row.number(field) > 0)) {
            throw row.refusal("the step must be a positive number of seconds, not " + row.text(field));
        }
        return row.number(field);
    }

    private static double scale(Row row, Field field) {
        if (row.number(field) == 0) {
            throw row.refusal("a scale of 0 would leave no motion; give another, or remove the row");
        }
        return row.number(field);
    }

    private static AccelerationUnit unit(Row row, Field field) {
        return AccelerationUnit.named(row.text(field))
                .orElseThrow(() -> row.refusal(
                        "'" + row.text(field) + "' is not a unit of acceleration; give one such as g, m/s2 or cm/s2"));
    }

    private static ChannelChoice channel(Row row, String text) {
        try {
            return ChannelChoice.parse(text);
        } catch (IllegalArgumentException e) {
            throw row.refusal(e.getMessage());
        }
    }

    private static String slashed(String path) {
        return path.replace('\\', '/');
    }
}
