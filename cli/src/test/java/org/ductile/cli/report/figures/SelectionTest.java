package org.ductile.cli.report.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Units;
import org.ductile.cli.table.results.Case;
import org.ductile.cli.table.results.CaseGrid;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private final List<Case> cases = new ArrayList<>();

    private Selection select(List<String> models, int periods, int dampings, int strengths) {

        for (String model : models) {
            for (int i = 0; i < periods * dampings * strengths; i++) {
                Map<ResultColumn, Double> settings = Columns.bySetting();
                settings.put(Columns.PERIOD, 1.0 + i % periods);
                settings.put(Columns.DAMPING, (1 + i / periods % dampings) / 100.0);
                settings.put(Columns.YIELD_RATIO, (1 + i / periods / dampings) / 100.0);
                cases.add(new Case(Map.of(Columns.MODEL, model), settings));
            }
        }
        return new Selection(new CaseGrid(cases), Optional.empty(), false, Units.DEFAULT);
    }

    @Test
    void aSmallStudyIsShownWhole() {
        Selection selection = select(List.of("clough"), 100, 3, 4);

        assertThat(cases).allMatch(selection::shows);
        assertThat(selection.omissions()).isEmpty();
    }

    @Test
    void aLargeStudyKeepsEveryModelAndTheEndsOfEachListAndSaysSo() {
        Selection selection = select(List.of("clough", "flag", "elastoplastic"), 10, 9, 11);

        assertThat(cases.stream()
                        .filter(selection::shows)
                        .map(selection::familyOf)
                        .distinct())
                .hasSize(9);
        assertThat(selection.omissions())
                .containsExactly(
                        "Yield ratio: 6 of 11 values (0.01, 0.03, 0.05, 0.07, 0.09, 0.11)",
                        "Damping ratio: 3 of 9 values (0.01, 0.05, 0.09)");
    }

    @Test
    void roundStrengthsAreShownInPreferenceToTheirNeighbours() {
        // Even intervals would give 0.01, 0.11, 0.21, 0.3, 0.4 and 0.5.
        assertThat(select(List.of("clough"), 2, 1, 50).omissions())
                .containsExactly("Yield ratio: 6 of 50 values (0.01, 0.1, 0.2, 0.3, 0.4, 0.5)");
    }

    @Test
    void fivePercentIsAmongTheDampingsShown() {
        Selection selection = select(List.of("clough"), 2, 70, 1);

        assertThat(cases.stream()
                        .filter(selection::shows)
                        .map(asked -> asked.value(Columns.DAMPING))
                        .distinct())
                .containsExactly(0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    }

    @Test
    void atOnePeriodStrengthRunsAlongTheAxis() {
        Selection selection = select(List.of("clough"), 1, 2, 30);

        assertThat(selection.abscissa()).isEqualTo(Columns.YIELD_RATIO);
        assertThat(cases).allMatch(selection::shows);
        assertThat(selection.commonSettings()).isEqualTo("clough, T = 1 s");
    }
}
