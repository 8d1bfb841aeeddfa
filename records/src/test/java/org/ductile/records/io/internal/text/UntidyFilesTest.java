package org.ductile.records.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.records.Accelerogram.GRAVITY;

import org.ductile.records.io.AccelerationUnit;
import org.ductile.records.io.Channel;
import org.ductile.records.io.Layout;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.RecordException;
import org.ductile.records.io.RecordFile;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The untidy files of the reference data. Most hold 12 samples, 0.02 s apart, with a peak of 0.25 g at 0.08 s. */
@NeedsData
class UntidyFilesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            acc-then-vel.txt,
            excel-serial-days.csv,
            excel-iso-times.csv,
            tenths-of-g.csv,
            milli-g.csv,
            slist.txt,
            tspair.txt,
            chile-csn.txt,
            rspmatch.acc, --units g
            two-rows.csv, --units g
            """)
    void holdsTheMotion(String name, String options) {
        RecordFile file = read(name, options);

        assertThat(file.channels()).hasSize(1);
        assertThat(file.record().size()).isEqualTo(12);
        assertThat(file.record().step()).hasValue(0.02);
        assertThat(file.record().peakAcceleration()).isCloseTo(0.25 * GRAVITY, within(1e-6));
        assertThat(file.record().peakTime()).isEqualTo(0.08);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            large-offset.csv      |                       | 0.6    | 0.4 g, is 67% of the peak; if that is the recorder's offset, --baseline
            excel-iso-times.csv   | --dt 0.01             | 0.25   | the file's step is 0.02 s, but --dt 0.01
            iso-times-gap.csv     |                       | 0.25   | line 10: the timestamps leave a gap of 5 s
            iso-times-gap.csv     | --dt 0.02             | 0.25   | line 10: the timestamps leave a gap of 5 s
            first-value-dash.txt  | --dt 0.02 --units g   | 0.25   | line 1: '-' is passed over
            first-value-stars.txt | --dt 0.02 --units g   | 0.25   | line 1: '****' is passed over
            tenths-of-g.csv       | --units g             | 2.5    | the file's unit is g/10, but --units g
            missing-as-999.csv    |                       | 1.0187 | line 10: -999 is far outside
            slist-counts.txt      | --dt 0.02 --units gal | 0.6934 | the file's unit is 'Counts'
            """)
    void drawsAWarning(String name, String options, double peak, String warning) {
        RecordFile file = read(name, options);

        assertThat(file.record().peakAcceleration() / GRAVITY).isCloseTo(peak, within(1e-4));
        assertThat(file.warnings()).anySatisfy(found -> assertThat(found).contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            acc-then-vel.txt | --header-lines 6 --layout rows | line 6: this file holds velocity
            slist-counts.txt |                                | not in a unit of acceleration
            """)
    void isRefused(String name, String options, String reason) {
        assertThatThrownBy(() -> read(name, options))
                .isInstanceOf(RecordException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theOffsetsOfKnetAreRemoved() {
        RecordFile file = read("knet-offset.csv", null);

        assertThat(file.channels().stream()
                        .mapToDouble(channel -> channel.record().peakAcceleration())
                        .toArray())
                .containsExactly(new double[] {0.25, 0.20, 0.10}, within(1e-12));
        assertThat(file.channels()).extracting(Channel::vertical).containsExactly(false, false, true);
        assertThat(file.notes()).contains("the offset that the header states is removed");
        assertThat(file.warnings()).isEmpty();
    }

    private static RecordFile read(String name, String typed) {
        ReadOptions options = ReadOptions.NONE;
        String[] words = typed == null ? new String[0] : typed.split(" ");
        for (int i = 0; i < words.length; i += 2) {
            String value = words[i + 1];
            options = switch (words[i]) {
                case "--dt" -> options.withStep(Double.parseDouble(value));
                case "--units" -> options.withUnit(AccelerationUnit.named(value).orElseThrow());
                case "--layout" -> options.withLayout(Layout.parse(value));
                default -> options.withHeaderLines(Integer.parseInt(value));
            };
        }
        return RecordFile.read(ReferenceData.path("records/untidy/" + name), options);
    }
}
