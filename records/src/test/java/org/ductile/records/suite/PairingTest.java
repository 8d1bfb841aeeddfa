package org.ductile.records.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.ductile.records.Accelerogram;
import org.ductile.records.RecordPair;
import org.ductile.records.io.ReadOptions;
import org.ductile.records.io.RecordFile;
import org.ductile.records.processing.Bandpass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairingTest {
    /** A burst at 4 Hz, which peaks at 3 s. */
    private static final DoubleUnaryOperator BURST =
            time -> Math.exp(-4 * (time - 3) * (time - 3)) * Math.cos(8 * Math.PI * (time - 3));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "A_UD.txt, UD, true",
        "ud_kobe.txt, UD, true",
        "kobe.UD2, UD, true",
        "KobeUD.csv, UD, true",
        "ABCD.ver, VER, true",
        "kobe-up_acc.txt, UP, true",
        "site 3 Z.csv, Z, true",
        "XX.STA.00.HNZ.2020.txt, HNZ, true",
        "RSN169_IMPVALL.H_H-DLTDWN.txt, DWN, true",
        "A_EW.txt, EW, false",
        "r_n-s.dat, N-S, false",
        "kobe_scaled_up.txt, '', false",
        "North_Palm_Springs.txt, '', false",
        "DENVER.txt, '', false",
        "z.csv, '', false",
        "rec_090.txt, '', false",
        "kobe_EW_not_UD.txt, '', false"
    })
    void aNameGivesTheComponentOnlyIfItPlainlyHasOne(String name, String label, boolean vertical) throws IOException {
        assertThat(RecordFile.read(write(name, 0, 0.01, BURST)).channels())
                .singleElement()
                .satisfies(channel -> assertThat(channel.label()).isEqualTo(label))
                .satisfies(channel -> assertThat(channel.vertical()).isEqualTo(vertical));
    }

    /** A name with a ! is of a file that cannot be read. */
    @ParameterizedTest
    @CsvSource({
        "A_EW A_NS A_UD B_EW B_NS B_UD, A_EW+A_NS B_EW+B_NS, false",
        "EW_A EW_B NS_A NS_B, EW_A+NS_A EW_B+NS_B, false",
        "A_000 A_090 B_180 B_270, A_000+A_090 B_180+B_270, false",
        "A_EW !A_NS !A_UD B_EW B_NS !B_UD !B_notes, B_EW+B_NS, false",
        "!about rec1 rec2 rec3 rec4, rec1+rec2 rec3+rec4, true",
        "!rec1 rec2 rec3 rec4 !stations, rec3+rec4, true",
        "rec_001 rec_002, rec_001+rec_002, true",
        "A_NS B_EW, A_NS+B_EW, true"
    })
    void namesPairAndConfirmAndStrayFilesAreNoHalves(String files, String expected, boolean doubted)
            throws IOException {
        for (String name : files.split(" ", -1)) {
            if (name.startsWith("!")) {
                Files.writeString(folder.resolve(name.substring(1) + ".txt"), "some words");
            } else {
                write(name + ".txt", 0, 0.01, BURST);
            }
        }
        RecordSuite suite = reader().skipBad(true).read();
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < suite.records().size(); i += 2) {
            pairs.add(pair(suite, i).name().replace(".txt", ""));
        }

        assertThat(pairs).containsExactly(expected.split(" ", -1));
        assertThat(suite.warnings().stream().anyMatch(warning -> warning.contains("check them")))
                .isEqualTo(doubted);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.37, 0", "0.37, 0, 0", "0.5, 0.123, 0", "0, 0.37, 1", "0.6, 0, 0.25"})
    void halvesThatStartApartAreSetOnOneClockAndCutByIt(double east, double north, double from) throws IOException {
        write("a_EW.txt", east, 0.01, BURST);
        write("a_NS.txt", north, 0.01, BURST);
        RecordSuite suite =
                reader().processing(Processing.NONE.from(from).until(5)).read();
        RecordPair pair = pair(suite, 0);

        // One motion along a diagonal leaves nothing across it, but for a line's error between samples.
        assertThat(pair.rotated(135).peakAcceleration())
                .isLessThan(0.01 * pair.first().peakAcceleration());
        assertThat(pair.first().peakTime()).isCloseTo(3 - Math.min(east, north) - from, within(0.006));
        assertThat(pair.first().duration()).isCloseTo(5 - from, within(1e-9));
        assertThat(suite.notes()).anyMatch(note -> note.contains("set on one clock"));
    }

    @Test
    void halvesThatNeverOverlapAreRefused() throws IOException {
        write("a_EW.txt", 0, 0.01, BURST);
        write("a_NS.txt", 10, 0.01, Math::sin);

        assertThatThrownBy(reader()::read).hasMessageContaining("start 10 s apart");
    }

    @Test
    void aFiltersUnequalPadsLeaveTheHalvesInStep() throws IOException {
        write("a_EW.txt", 0, 0.01, BURST);
        write("a_NS.txt", 0, 0.02, BURST);
        RecordPair pair = pair(
                reader().processing(Processing.NONE.withFilter(Bandpass.between(1, 24.5), true))
                        .read(),
                0);

        // The coarser half's pad is 1.5 x 4 / 0.5 s.
        assertThat(List.of(pair.first().peakTime(), pair.second().peakTime()))
                .allSatisfy(time -> assertThat(time).isCloseTo(12 + 3, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"5, 111", "111, 5", "350, 60", "10, 290"})
    void sensorsOffSquareAreResolved(int one, int two) throws IOException {
        // The ground moves along a line 30 degrees from north.
        for (int azimuth : new int[] {one, two}) {
            StringBuilder text = new StringBuilder("PEER NGA STRONG MOTION DATABASE RECORD\nMade up, 1/1/2000, Here, ")
                    .append(String.format(Locale.ROOT, "%03d", azimuth))
                    .append("\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 600, DT= .0100 SEC\n");
            for (int i = 0; i < 600; i++) {
                text.append(BURST.applyAsDouble(i / 100.0) * Math.cos(Math.toRadians(azimuth - 30)))
                        .append('\n');
            }
            Files.writeString(folder.resolve((azimuth == one ? "1" : "2") + ".at2"), text);
        }
        RecordSuite suite = reader().read();
        RecordPair pair = pair(suite, 0);

        assertThat(Math.hypot(pair.first().acceleration(300), pair.second().acceleration(300)))
                .isCloseTo(Accelerogram.GRAVITY, within(1e-9));
        assertThat(suite.notes()).anyMatch(note -> note.contains("resolved to a right angle"));
    }

    private SuiteReader reader() {
        return new SuiteReader(ReadOptions.NONE).add(folder).pairs(true);
    }

    private static RecordPair pair(RecordSuite suite, int first) {
        return RecordPair.of(
                suite.records().get(first).load(),
                suite.records().get(first + 1).load());
    }

    private Path write(String name, double start, double step, DoubleUnaryOperator motion) throws IOException {
        StringBuilder text = new StringBuilder("time_s,accel_g\n");
        for (int i = 0; i * step < 6; i++) {
            double time = start + i * step;
            text.append(String.format(Locale.ROOT, "%.4f,%.8f%n", time, motion.applyAsDouble(time)));
        }
        return Files.writeString(folder.resolve(name), text);
    }
}
