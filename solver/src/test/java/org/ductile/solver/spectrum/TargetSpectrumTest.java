package org.ductile.solver.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetSpectrumTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            asce7-16:sds=1,sd1=0.6,tl=8                 | 0    | 0.05 | 0.4
            asce7-16:sds=1,sd1=0.6,tl=8                 | 0.06 | 0.05 | 0.7
            asce7-16:sds=1,sd1=0.6,tl=8                 | 0.5  | 0.05 | 1
            asce7-16:sds=1,sd1=0.6,tl=8                 | 2    | 0.05 | 0.3
            asce7-16:sds=1,sd1=0.6,tl=8                 | 10   | 0.05 | 0.048
            ec8:type=1,ground=B,ag=0.3                  | 0.1  | 0.05 | 0.72
            ec8:type=1,ground=B,ag=0.3                  | 1    | 0.05 | 0.45
            ec8:type=1,ground=B,ag=0.3                  | 3    | 0.05 | 0.1
            ec8:type=1,ground=B,ag=0.3                  | 0.3  | 0.1  | 0.734847
            ec8:type=1,ground=B,ag=0.3                  | 0.3  | 0.4  | 0.495
            EC8: AG=0.1, Ground=d, type=2               | 2    | 0.05 | 0.0405
            nzs1170.5:ground=C,z=0.4,r=1,distance=8     | 0.05 | 0.05 | 0.852
            nzs1170.5:ground=C,z=0.4,r=1,distance=8     | 1    | 0.05 | 0.475683
            nzs1170.5:ground=C,z=0.4,r=1,distance=8     | 3.5  | 0.05 | 0.170684
            nzs1170.5:ground=C,z=0.4,r=0.75,distance=8  | 2    | 0.05 | 0.198
            nzs1170.5:ground=C,z=0.4,distance=25        | 2    | 0.05 | 0.264
            nzs1170.5:ground=E,z=0.6,r=1.8,distance=0   | 6    | 0.05 | 0.333107
            as1170.4:ground=C,z=0.08,kp=1               | 0.05 | 0.05 | 0.1992
            as1170.4:ground=C,z=0.08,kp=1               | 1    | 0.05 | 0.1
            as1170.4:ground=C,z=0.08                    | 2    | 0.05 | 0.03748
            as1170.4:ground=E,z=0.1,kp=1.3              | 0.5  | 0.05 | 0.4784
            """)
    void givesTheOrdinatesWorkedFromTheFormulas(String text, double period, double damping, double expected) {
        assertThat(TargetSpectrum.parse(text).psaG(period, damping)).hasValueCloseTo(expected, within(6e-7));
    }

    /** The standard's printed shape factors for rock, which its formulas give to two decimals. */
    @Test
    void agreesWithNewZealandsTable() {
        double[] periods = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.5, 2, 2.5, 3};
        double[] printed = {1, 2.35, 2.35, 2.35, 1.89, 1.60, 1.40, 1.24, 1.12, 1.03, 0.95, 0.70, 0.53, 0.42, 0.35};
        TargetSpectrum rock = TargetSpectrum.parse("nzs1170.5:ground=A,z=0.5");
        for (int i = 0; i < periods.length; i++) {
            assertThat(2 * rock.psaG(periods[i], 0.05).orElseThrow()).isCloseTo(printed[i], within(0.0051));
        }
    }

    /** A slip in a table's row would open a gap between two of its branches. */
    @ParameterizedTest
    @ValueSource(strings = {"ec8:type=1,ag=1", "ec8:type=2,ag=1", "nzs1170.5:z=0.4,distance=1", "as1170.4:z=0.1"})
    void branchesMeetOnEveryGround(String text) {
        for (char ground = 'A'; ground <= 'E'; ground++) {
            TargetSpectrum spectrum = TargetSpectrum.parse(text + ",ground=" + ground);
            for (double period = 0.01; period < 8; period *= 1.001) {
                assertThat(spectrum.psaG(period * 1.001, 0.05).orElseThrow())
                        .as("%s at %s s", spectrum, period)
                        .isCloseTo(spectrum.psaG(period, 0.05).orElseThrow(), withinPercentage(0.7));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ASCE_7_16", "NZS_1170_5", "AS_1170_4"})
    void isEmptyAtAnotherDamping(NamedTarget named) {
        assertThat(TargetSpectrum.parse(named.example()).psaG(1, 0.02)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void everyExampleIsLabelledWithItsSource(NamedTarget named) {
        assertThat(Target.parse(named.example()).label()).startsWith(named.title());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ec9                                 | asce7-16, ec8, nzs1170.5
            ec8:type=1,ground=B                 | ag is missing
            ec8:type=1,ground=B,ag=0.3,soil=1   | no key 'soil'. It takes type (
            ec8:type=3,ground=B,ag=0.3          | type must be one of 1, 2
            ec8:type=1,ground=B,ag=0            | ag must be a positive number
            ec8:type=1,ground=B,ag=NaN          | ag must be a positive number
            ec8:type=1,ground=B,ag=0.3g         | ag must be a positive number
            ec8:type=1,ground=B,ag=0,3          | ag must be a positive number, not '0,3'
            ec8:type=1,ground=B,ag=1,AG=2       | given twice
            asce7-16:sds=1,sd1=0.6,tl=0.5       | tl must be at least
            miranda1993:site=soft               | needs tg
            miranda1993:site=rock,tg=1          | for site=soft alone
            miranda2000:tc=1                    | takes no keys
            """)
    void refusesWithWhatIsRight(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Target.parse(text))
                .withMessageContaining(message);
    }

    @Test
    void interpolatesAFileInLogarithmsButFromZero() throws IOException {
        TargetSpectrum table = read("\uFEFFpsa_g,record,period_s\r\n0.3,\"a,b\",0\r\n0.8,c,0.5\r\n0.2,d,2\r\n,,\r\n");
        assertThat(table.label()).isEqualTo("site.csv");
        assertThat(table.psaG(1, 0.05)).hasValueCloseTo(0.4, within(1e-12));
        assertThat(table.psaG(0.1, 0.05)).hasValueCloseTo(0.4, within(1e-12));
        assertThat(table.psaG(2, 0.05)).hasValue(0.2);
        assertThat(table.psaG(2.01, 0.05)).isEmpty();
        assertThat(table.psaG(1, 0.02)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T,Sa/1,1                   | column headed period_s
            period_s,psa_g             | at least one period
            period_s,psa_g/1,1/1,2     | must rise
            period_s,psa_g/1,0         | must be positive
            period_s,psa_g/1,/2,1      | line 2: psa_g is empty
            period_s,psa_g/0,5,1,2     | has 4 cells
            period_s,psa_g/1,1/#REF!,2 | line 3: period_s is '#REF!'
            period_s,psa_g,damping/1,1,0.2   | damping is 0.2, but
            period_s;psa_g;Damping (%)/1;1;2 | Damping (%) is 2, but
            period_s,psa_g,ductility/1,1,4   | ductility is 4, but
            period_s,psa_g,reduction/1,1,2   | reduction is 2, but
            period_s,psa_g,p_delta/1,1,0.1   | p_delta is 0.1, but
            period_s,psa_g (gal)/1,981       | is in gal
            """)
    void refusesAFileThatIsNoCurve(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(lines.replace('/', '\n')))
                .withMessageContainingAll("site.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Period (s);PSA (g);damping>1;0,5;5%
            T [s],Sa (cm/s2),ductility>1,490.3325,1.0000002
            period_s,psa_m_s2,damping>1,4.903325,0.05
            """)
    void takesTheUnitFromTheHeading(String lines) throws IOException {
        TargetSpectrum table = read(lines.replace('>', '\n'));
        assertThat(table.psaG(1, 0.05)).hasValueCloseTo(0.5, within(1e-12));
        assertThat(table.warnings()).isEmpty();
    }

    @Test
    void warnsOfWhatWasHardlyMeant() throws IOException {
        assertThat(read("period_s,psa_g\n0.1,300\n1,490").warnings())
                .singleElement()
                .asString()
                .contains("490.0 g", "gal");
        assertThat(TargetSpectrum.parse("ec8:type=1,ground=B,ag=2.9").warnings())
                .singleElement()
                .asString()
                .contains("8.7 g");
        assertThat(TargetSpectrum.parse("as1170.4:ground=C,z=0.1,kp=0.75").warnings())
                .singleElement()
                .asString()
                .contains("below 0.08");
        assertThat(TargetSpectrum.parse("as1170.4:ground=C,z=0.08").warnings()).isEmpty();
    }

    private TargetSpectrum read(String text) throws IOException {
        return TargetSpectrum.read(Files.writeString(folder.resolve("site.csv"), text));
    }
}
