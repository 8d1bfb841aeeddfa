package org.ductile.solver.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ductile.records.io.RecordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoopsFileTest {
    private static final int[] MM = {0, 2, 8, 4, -8, -4, 8};
    private static final int[] KN = {0, 50, 60, -40, -60, 40, 60};

    @TempDir
    Path folder;

    /** In a row, X is the displacement, F the force, R the force turned, and T the time. A slash ends a heading line. */
    private LoopsFile read(String headings, String row, String columns, String units) throws IOException {
        StringBuilder text = new StringBuilder(headings.isEmpty() ? "" : headings.replace(" / ", "\n") + "\n");
        for (int i = 0; i < MM.length; i++) {
            text.append(row.replace("X", "" + MM[i])
                            .replace("F", "" + KN[i])
                            .replace("R", "" + -KN[i])
                            .replace("T", "" + i))
                    .append('\n');
            text.append(i == 2 ? row.replaceAll("[XFRT]", "NaN") + "\n" : "");
        }
        return LoopsFile.read(Files.writeString(folder.resolve("test.csv"), text), list(columns), list(units));
    }

    private static List<String> list(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(","));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Displacement (mm),Force (kN)                              | X,F       | ''       | ''
            force_kN,disp_mm                                          | F,X       | ''       | ''
            Wall 3;March / Kraft;Weg / kN;mm                          | F;X       | ''       | ''
            F/kN,u/mm                                                 | F,X       | ''       | ''
            load_step,photo,Fv [kN],Fh [kN],lv1 [mm],u [mm]           | T,a,9,F,1,X | ''     | ''
            Time,Axial load (kN),Lateral load (kN),Drift (%),Top (mm) | T,9,F,T,X | ''       | ''
            Step,Base shear,Roof displacement                         | T,F,X     | ''       | mm,kN
            x,y                                                       | X,F       | ''       | kN,mm
            Load (kN),LVDT                                            | F,X       | ''       | mm
            ''                                                        | X F       | ''       | mm,kN
            ''                                                        | F X       | ''       | mm,kN
            ''                                                        | R X       | ''       | mm,kN
            ''                                                        | T,F,X     | ''       | mm,kN
            ''                                                        | 1,F,2,X   | 4,2      | mm,kN
            a (mm),b (mm),c (kN)                                      | T,X,F     | b,C (kN) | mm,kN
            """)
    void itIsReadAsPeopleKeepIt(String headings, String row, String columns, String units) throws IOException {
        LoopsFile file = read(headings, row, columns, units);

        assertThat(file.loops().displacements())
                .containsExactly(new double[] {0, .002, .008, .004, -.008, -.004, .008}, within(1e-15));
        assertThat(file.loops().forces())
                .containsExactly(new double[] {0, 50e3, 60e3, -40e3, -60e3, 40e3, 60e3}, within(1e-9));
        assertThat(file.warnings()).hasSize(row.contains("R") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | X,F     | ''  | ''    | as in --test-units mm,kN
            u (mm),F                             | X,F     | ''  | ''    | unit of force. Give it, as in --test-units kN
            u (mm),F (kN)                        | X,F     | ''  | in,kN | 'u (mm)' is not in in
            u,F                                  | X,F     | ''  | mm,kg | not mm,kg
            u,F                                  | X,F     | ''  | mm,m  | not mm,m
            drift (%),F (kN)                     | X,F     | ''  | mm    | 'drift (%)' is not a length
            LVDT1 (mm),LVDT2 (mm),Load (kN)      | X,X,F   | ''  | ''    | could be any of 'LVDT1 (mm)', 'LVDT2 (mm)'
            ''                                   | X,F,X   | ''  | mm,kN | --test-columns DISP,FORCE
            time (s),force (kN)                  | T,F     | ''  | mm    | --test-columns DISP,FORCE
            time (s),Accel (g)                   | T,F     | ''  | mm,kN | this is a ground motion
            u (mm),F (tonf)                      | X,F     | ''  | ''    | kip, kgf, tf
            u (mm),F (kN)                        | X,F     | u,G | ''    | no column 'G'
            u (mm),F (kN)                        | X,F     | 1,1 | ''    | two different columns
            u (mm),F (kN)                        | F,X     | ''  | ''    | gives out more energy
            u (mm),F (kN)                        | X,X     | ''  | ''    | never yields
            u (mm),F (kN)                        | X,0     | ''  | ''    | not a test
            u (mm),F (kN)                        | 0,F     | ''  | ''    | not a test
            """)
    void itAsksForWhatIsMissingAndRefusesWhatIsWrong(
            String headings, String row, String columns, String units, String message) {
        assertThatThrownBy(() -> read(headings, row, columns, units))
                .isInstanceOf(RecordException.class)
                .hasMessageContaining("test.csv")
                .hasMessageContaining(message);
    }

    /** A bilinear loop that yields at 2 mm and 50 kN and reaches 40 mm, with its readings shifted or one side weakened. */
    @ParameterizedTest
    @CsvSource({"1, 0, 1, offset", "0, 6, 1, offset", "0, 0, 0.7, stronger one way"})
    void itWarnsOfWhatNoSpringCanFollow(double mm, double kn, double weaker, String warning) throws IOException {
        StringBuilder text = new StringBuilder("u (mm),F (kN)\n");
        for (int[] point : new int[][] {{0, 0}, {2, 50}, {40, 52}, {36, -48}, {-40, -52}, {-36, 48}, {40, 52}}) {
            text.append(point[0] + mm)
                    .append(',')
                    .append(point[1] * (point[1] < 0 ? weaker : 1) + kn)
                    .append('\n');
        }

        List<String> warnings = LoopsFile.read(Files.writeString(folder.resolve("test.csv"), text))
                .warnings();

        assertThat(warnings).anyMatch(each -> each.contains(warning));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, -8, -50})
    void aPushoverThatStartsBehindZeroIsMeasuredFromThere(int start) throws IOException {
        String text = "u (m),F (N)\n%s,0\n%s,100\n%s,130\n%s,120\n".formatted(start, start + 5, start + 20, start + 40);

        LoopsFile read = LoopsFile.read(Files.writeString(folder.resolve("push.csv"), text));

        assertThat(read.loops().displacements()).containsExactly(0, 5, 20, 40);
        assertThat(read.warnings()).singleElement().asString().contains("from its first row");
    }

    @Test
    void aTestWithNoStiffnessIsRefused() {
        Loops rigid = Loops.of(new double[] {0, 0, 5, 5, -5}, new double[] {0, 10, 10, -10, -10});

        assertThatThrownBy(() -> Fitter.of(rigid)).hasMessageContaining("no stiffness to fit");
    }

    @Test
    void ofAnEnvelopeOfBothSidesTheLongerIsTaken() throws IOException {
        Path file = Files.writeString(
                folder.resolve("skeleton.csv"), "u (m),F (N)\n-20,-45\n-8,-60\n-2,-50\n0,0\n3,55\n15,40\n");

        LoopsFile read = LoopsFile.read(file);

        assertThat(read.loops().displacements()).containsExactly(0, -2, -8, -20);
        assertThat(read.loops().forces()).containsExactly(0, -50, -60, -45);
        assertThat(read.warnings()).singleElement().asString().contains("both sides");
    }

    @Test
    void itSaysWhatItTookAndWarnsOfAnOffset() throws IOException {
        Path file = Files.writeString(
                folder.resolve("offset.csv"), "F [kip],u [in]\n0,5\n50,7\n,8\n60,13\n59,12.9\n-40,9\n-60,-3\n");

        LoopsFile read = LoopsFile.read(file);

        assertThat(read.description())
                .contains(
                        "displacement in in from column 2 ('u [in]')",
                        "force in kip from column 1",
                        "5 of 7 rows; 1 skipped for lack of a number; 1 skipped as small");
        assertThat(read.loops().peakDisplacement()).isCloseTo(13 * 0.0254, within(1e-15));
        assertThat(read.warnings()).singleElement().asString().contains("offset");
    }
}
