package org.ductile.cli.command.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.CommandRun;
import org.ductile.cli.options.TargetsAndScaling;
import org.ductile.cli.study.store.StoredStudy;
import org.ductile.solver.spectrum.NamedTarget;
import org.ductile.solver.spectrum.TargetKey;
import org.ductile.testing.NeedsData;
import org.ductile.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetOptionTest {
    @TempDir
    private Path folder;

    @Test
    void theManualAndTheHelpHaveTheCatalogue() throws IOException {
        String manual = Files.readString(Path.of("../docs/targets.md")).replaceAll("\\s+", " ");
        String help = ductile("spectrum --help-all").assertDone().out().replaceAll("\\s", "");
        for (NamedTarget named : NamedTarget.values()) {
            assertThat(help).contains(named.example());
            assertThat(manual).contains("| `" + named.example() + "` | " + named.title() + " |");
            named.keys().forEach(key -> assertThat(manual).contains(describe(key)));
        }
    }

    private static String describe(TargetKey key) {
        return "`" + key.name() + "`: " + key.meaning() + (key.choices().isEmpty() ? "" : ", " + key.allowed());
    }

    @Test
    void aSpectrumFollowsThePeriodAndSaysWhereItIsEmptyOrCarriedOn() {
        CommandRun run = ductile("spectrum --period 1,6 --damping 5%,2% --csv --target as1170.4:ground=C,z=0.08");

        assertThat(run.rows())
                .extracting(row -> row.get("target_psa_g"))
                .containsExactly("0.1", "", "0.00416444444444", "");
        assertThat(run.err()).contains("ends at 5 s", "is for 5% damping");
    }

    @Test
    void aRelationFillsBothColumnsForADuctilityAndOneForAReduction() {
        String line = "spectrum --period 0.5 --csv --target n2:tc=0.6 --target ec8:type=1,ground=B,ag=0.3 ";
        CSVRecord ductility = ductile(line + "--ductility 4").rows().get(0);
        CSVRecord reduction = ductile(line + "--reduction 4").rows().get(0);

        assertThat(number(ductility, "target_reduction")).isCloseTo(3.5, within(1e-9));
        assertThat(number(ductility, "target_displacement_ratio")).isCloseTo(4 / 3.5, within(1e-9));
        assertThat(number(ductility, "target_psa_g")).isCloseTo(0.9, within(1e-9));
        assertThat(reduction.get("target_reduction")).isEmpty();
        assertThat(number(reduction, "target_displacement_ratio")).isCloseTo(1.15, within(1e-9));
    }

    @Test
    void nassarAndKrawinklerFollowTheRowsHardening() {
        CommandRun run = ductile("sweep --period 1 --ductility 4 --hardening 2%,5% --csv --target nassar-krawinkler");

        assertThat(number(run.rows().get(0), "target_reduction")).isCloseTo(4.3733, within(1e-4));
        assertThat(run.rows().get(1).get("target_reduction")).isEmpty();
        assertThat(run.err()).contains("no fit for a hardening");
    }

    @Test
    void aComputedSpectrumServesAsATargetAndIsKnownByItsContent() throws IOException {
        Path curve = Files.writeString(
                folder.resolve("site, rock.csv"),
                ductile("spectrum --period 0,log:0.1:2:4 --csv").assertDone().out());
        List<CSVRecord> rows =
                ductile("spectrum --period log:0.1:2:4,3 --csv --target", curve).rows();
        assertThat(rows.subList(0, 4))
                .allSatisfy(row -> assertThat(row.get("target_psa_g")).isEqualTo(row.get("psa_g")));
        assertThat(rows.get(4).get("target_psa_g")).isEmpty();

        Path out = folder.resolve("out");
        String shard = "spectrum --period 1,2 --ductility 2 --target miranda1993:site=soft,tg=1 --shard ";
        ductile(shard + "1/2 --target", curve, "--out", out).assertDone();
        TargetsAndScaling stored = StoredStudy.read(out).description().targets();
        assertThat(stored.spectrum()).hasValue("site, rock.csv");
        assertThat(stored.relation()).hasValue("Miranda 1993 (site soft, tg 1)");
        Files.writeString(curve, "period_s,psa_g\n1,1\n2,1\n");
        ductile(shard + "2/2 --target", curve, "--out", out).assertRefused("another study", "--target");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spectrum --target ec9                                         | nassar-krawinkler
            spectrum --target ec8:type=1,ground=B                         | ag is missing
            spectrum --target nowhere.csv                                 | no such file
            spectrum --target vidic:tc=1                                  | by --ductility
            spectrum --target asce41:a=60 --ductility 2                   | by --reduction
            spectrum --target n2:tc=1 --yield-ratio 0.2                   | --ductility or --reduction
            spectrum --target miranda1993:site=rock --ductility 2,10      | below 10
            spectrum --target n2:tc=1 --target miranda2000 --ductility 2  | both relations
            sweep --period 1 --target as1170.4:ground=C,z=0.1             | --scale fit:LIST
            record --target miranda2000                                   | compare with a relation
            spectrum --park-ang 8,0.15                                    | needs a strength
            spectrum --yield-ratio 0.2 --park-ang 8                       | two numbers
            spectrum --yield-ratio 0.2 --park-ang 0.15,8                  | must be 1 or more
            """)
    void refusesWhatDoesNotSuit(String line, String message) {
        ductile(line).assertRefused(message);
    }

    @NeedsData
    @Test
    void theFurtherMeasuresHaveTheirCheckValues() {
        Path chopra = ReferenceData.path("records/elcentro/chopra.csv");
        CSVRecord row = ductile(
                        "spectrum --period 0.5 --yield-ratio 0.2 --park-ang 8,0.15 --input-energy --csv", chopra)
                .rows()
                .get(0);

        assertThat(number(row, "park_ang")).isCloseTo(0.7293, within(6e-5));
        assertThat(ductile("run --period 0.5 --yield-ratio 0.2 --park-ang 8,0.15 --csv", chopra)
                        .rows()
                        .get(0)
                        .get("park_ang"))
                .startsWith("0.729");
        assertThat(number(row, "input_velocity_m_s")).isCloseTo(1.1243, within(6e-5));
        assertThat(number(ductile("record --csv", chopra).rows().get(0), "mean_period_s"))
                .isCloseTo(0.5334, within(6e-5));
    }
}
