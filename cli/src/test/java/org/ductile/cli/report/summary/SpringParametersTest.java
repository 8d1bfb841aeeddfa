package org.ductile.cli.report.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.cli.CommandRun.ductile;
import static org.ductile.cli.CommandRun.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVRecord;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.report.figures.Selection;
import org.ductile.cli.study.store.StoredStudy;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.CaseGrid;
import org.ductile.hysteresis.Parameter;
import org.ductile.hysteresis.StandardModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A parameter is declared in hysteresis alone. Whatever its range, the command line must carry it to the end. */
class SpringParametersTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void eachIsAnOptionAColumnASettingOfTheStatisticsAndAnAxis(Parameter parameter) throws IOException {
        StandardModel model = StandardModel.all().stream()
                .filter(each -> each.accepts(parameter))
                .findFirst()
                .orElseThrow();
        double span = parameter.usualRange().highest() - parameter.usualRange().lowest();
        double[] values = DoubleStream.of(0.5, 0.75)
                .map(share -> Numbers.roundedAsCsv(parameter.usualRange().lowest() + share * span))
                .toArray();
        String column = parameter.id().replace('-', '_');

        suite("--plot none --model " + model.name() + (model.backbone().isPresent() ? " --backbone 3:1.2" : "") + " --"
                + parameter.id() + "=" + values[0] + "," + values[1]);

        assertThat(ductile("sweep --help-all").out()).contains("--" + parameter.id() + "=LIST");
        assertThat(ductilities()).map(row -> number(row, column)).containsExactly(values[0], values[1]);
        assertThat(selection().abscissa().label()).isEqualTo(parameter.label());
    }

    @Test
    void noneIsAValueThatIsTabulatedButNotDrawn() throws IOException {
        StudyFolder study = new StudyFolder(folder.resolve("out"));

        suite("--model imk-pinching --energy-capacity none,50,100 --plot displacement --figure-format svg");
        String report = study.read("report.html");

        assertThat(report)
                .contains(
                        "50, 100, none",
                        "against energy capacity:",
                        "energy capacity none is off the axis",
                        "<td>none</td>")
                .as("the modes follow it, and are no settings of their own")
                .doesNotContain("energy capacity strength");
        assertThat(study.read("displacement.svg")).contains("Energy capacity").doesNotContain("NaN", "Infinity");
        assertThat(study.read(StatisticsFile.NAME)).contains(",energy_capacity,", ",none,");
    }

    @Test
    void aParameterThatLeavesItsLeaderTellsCasesApart() throws IOException {
        suite("--plot none --model imk-bilinear --energy-capacity 50 --energy-capacity-cap 50,none");

        assertThat(ductilities()).map(row -> row.get("energy_capacity_cap")).containsExactly("50", "none");
    }

    @Test
    void defaultsThatDifferByModelMakeNoAxis() throws IOException {
        suite("--plot none --model takeda,modified-clough");

        assertThat(selection().abscissa()).isEqualTo(Columns.PERIOD);
    }

    @Test
    void noneIsRefusedWhereTheRangeLacksIt() {
        ductile("run --period 1 --yield-ratio 0.2 --hardening none").assertRefused("--hardening", "not none");
    }

    private void suite(String springs) throws IOException {
        Path weak = Files.writeString(folder.resolve("weak.csv"), "time_s,accel_g\n0,0.1\n1,0.1\n");
        Path strong = Files.writeString(folder.resolve("strong.csv"), "time_s,accel_g\n0,0.12\n1,0.12\n");
        ductile("sweep --period 1 --yield-ratio 0.2 " + springs + " --out", folder.resolve("out"), weak, strong)
                .assertDone();
    }

    private List<CSVRecord> ductilities() throws IOException {
        return new StudyFolder(folder.resolve("out")).statistics("ductility");
    }

    private Selection selection() {
        return new Selection(
                new CaseGrid(
                        StoredStudy.read(folder.resolve("out")).description().cases(OutputFolder.RESULTS)),
                Optional.empty(),
                false,
                Units.DEFAULT);
    }
}
