package org.ductile.cli.table.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ductile.cli.io.AtomicFile;
import org.ductile.cli.io.Console;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Numbers;
import org.ductile.cli.table.ResultColumn;
import org.ductile.cli.table.Table;
import org.ductile.cli.table.Units;
import org.ductile.solver.ida.Limit;
import org.ductile.solver.statistics.CaseResults;
import org.ductile.solver.statistics.Estimate;
import org.ductile.solver.statistics.Fragility;
import org.ductile.solver.statistics.FragilityFit;
import org.ductile.solver.statistics.HazardCurve;
import org.ductile.solver.statistics.Risk;
import org.ductile.solver.statistics.Statistic;

/** The fragility of each oscillator of an IDA at each limit, and with a hazard curve the risk. */
public final class Fragilities {
    public static final int YEARS = 50;

    public static final String FILE = "fragility.csv";
    private static final double MISSING_WORTH_A_WARNING = 0.01;
    private static final int MOST_WARNINGS = 5;
    private static final int MOST_SHOWN_BESIDE_A_FILE = 200;

    public record Fit(LimitCapacities capacities, FragilityFit fit, Optional<Risk> risk) {
        private OptionalDouble median() {
            return fit.outcome() == FragilityFit.Outcome.NO_SPREAD
                    ? OptionalDouble.of(capacities.reached()[0])
                    : fit.fragility().stream()
                            .mapToDouble(curve -> curve.median().value())
                            .findAny();
        }
    }

    private final CaseGrid oscillators;
    private final Optional<HazardCurve> hazard;
    private final List<Fit> fits = new ArrayList<>();

    /** The fits are of each limit in turn, for each of the oscillators and their groups. */
    public Fragilities(
            StudyResults capacities,
            CaseGrid oscillators,
            IntFunction<List<Limit>> limits,
            Optional<HazardCurve> hazard) {
        this.oscillators = oscillators;
        this.hazard = hazard;
        int each = limits.apply(0).size();
        int groups = oscillators.words(Columns.GROUP).size();
        List<CaseResults<Case>> all = capacities.cases().toList();
        for (int shown = 0; shown < oscillators.inFull().size(); shown++) {
            int oscillator = shown / groups;
            for (int limit = 0; limit < each; limit++) {
                fits.add(fit(new LimitCapacities(
                        oscillators.inFull().get(shown),
                        limits.apply(oscillator).get(limit),
                        all.get((oscillator * each + limit) * groups + shown % groups))));
            }
        }
    }

    public CaseGrid oscillators() {
        return oscillators;
    }

    public List<Fit> fits() {
        return fits;
    }

    public boolean hasHazard() {
        return hazard.isPresent();
    }

    public AtomicFile.Content csv() {
        List<Column<Fit>> more = new ArrayList<>();
        if (hasHazard()) {
            more.add(risk("missing_share", Risk::missingShare));
        }
        more.add(Column.optional("p16_psa_g", row -> row.capacities.statistic(Statistic.P16)));
        more.add(Column.optional("p50_psa_g", row -> row.capacities.statistic(Statistic.MEDIAN)));
        more.add(Column.optional("p84_psa_g", row -> row.capacities.statistic(Statistic.P84)));
        more.addAll(settings(setting -> fits.stream()
                .map(fit -> fit.capacities.oscillator())
                .anyMatch(each ->
                        each.kind().containsKey(setting) || each.settings().containsKey(setting))));
        return new Table<>(estimates()).plus(more).csv(fits);
    }

    /** Below the table of capacities; or on standard error, since CSV must be alone on standard output. */
    public void show(Console console, boolean csv, boolean saved) {
        if (!saved || fits.size() <= MOST_SHOWN_BESIDE_A_FILE) {
            StringBuilder text = new StringBuilder("Lognormal fragility, with 95% confidence intervals:\n");
            new Table<>(settings(oscillators.varied()::contains))
                    .plus(estimates())
                    .filledIn(fits)
                    .writeAligned(fits, Units.SI, text::append);
            if (csv) {
                console.note(text.toString().stripTrailing());
            } else {
                console.print("\n" + text);
            }
        }
        warnings().forEach(console::warn);
    }

    /** Where a hazard curve gives no rate, or too low a one; the worst first. */
    public List<String> warnings() {
        List<Fit> tooShort = fits.stream()
                .filter(fit -> fit.risk.map(Risk::missingShare).orElse(0.0) > MISSING_WORTH_A_WARNING)
                .sorted(Comparator.comparingDouble(
                        fit -> -fit.risk.orElseThrow().missingShare()))
                .toList();
        List<String> warnings =
                new ArrayList<>(hazard.map(HazardCurve::warnings).orElse(List.of()));
        tooShort.stream().limit(MOST_WARNINGS).map(this::shortfall).forEach(warnings::add);
        if (tooShort.size() > MOST_WARNINGS) {
            warnings.add("The hazard curve is too short for " + (tooShort.size() - MOST_WARNINGS)
                    + " more fragilities: see missing_share in " + FILE + ".");
        }
        long unfitted = fits.stream().filter(fit -> fit.risk.isEmpty()).count();
        if (hasHazard() && unfitted > 0) {
            warnings.add(unfitted + " of " + fits.size() + " limits have no annual rate, because they have no fitted"
                    + " fragility. That needs two records or more that reach the limit.");
        }
        return warnings;
    }

    /** The limit, after whatever tells its oscillator from the others. */
    public String name(LimitCapacities limit) {
        Set<ResultColumn> varied = oscillators.varied();
        return (varied.isEmpty() ? "" : limit.oscillator().describe(varied::contains) + ", ") + limit.label();
    }

    private Fit fit(LimitCapacities limit) {
        FragilityFit fit = limit.fit();
        return new Fit(limit, fit, hazard.flatMap(fit::risk));
    }

    private String shortfall(Fit fit) {
        Risk risk = fit.risk.orElseThrow();
        HazardCurve curve = hazard.orElseThrow();
        double least = MISSING_WORTH_A_WARNING / 2 * risk.annualRate();
        List<String> ends = new ArrayList<>();
        if (risk.missingBelow() > least) {
            ends.add("below " + Numbers.brief(curve.lowestIntensity()) + " g");
        }
        if (risk.missingAbove() > least) {
            ends.add("above " + Numbers.brief(curve.highestIntensity()) + " g");
        }
        return "The hazard curve is too short for " + name(fit.capacities) + ": about "
                + Numbers.fixed(100 * risk.missingShare(), risk.missingShare() < 0.1 ? 1 : 0)
                + "% of the annual rate is missing, if its end slopes go on. Extend it " + String.join(" and ", ends)
                + ".";
    }

    private List<Column<Fit>> estimates() {
        List<Column<Fit>> columns = new ArrayList<>(List.of(
                Columns.LIMIT.text(row -> row.capacities.word()),
                Column.count("records", row -> row.capacities.records()),
                Column.count("reached", row -> row.capacities.reached().length),
                Column.count("censored", row -> row.capacities.censored()),
                Column.optional("median_psa_g", Fit::median),
                estimate("median_lower_g", Fragility::median, Estimate::lower),
                estimate("median_upper_g", Fragility::median, Estimate::upper),
                estimate("dispersion", Fragility::dispersion, Estimate::value),
                estimate("dispersion_lower", Fragility::dispersion, Estimate::lower),
                estimate("dispersion_upper", Fragility::dispersion, Estimate::upper),
                Column.text("outcome", row -> row.fit.outcome().description())));
        if (hasHazard()) {
            columns.add(risk("annual_rate", Risk::annualRate));
            columns.add(risk("probability_50_years", risk -> risk.probabilityIn(YEARS)));
        }
        return columns;
    }

    private static List<Column<Fit>> settings(Predicate<ResultColumn> wanted) {
        return Columns.all().stream()
                .filter(wanted)
                .map(setting -> Case.<Fit>column(setting, row -> row.capacities.oscillator()))
                .toList();
    }

    private static Column<Fit> estimate(
            String name, Function<Fragility, Estimate> parameter, ToDoubleFunction<Estimate> end) {
        return Column.optional(
                name,
                row -> row.fit.fragility().map(parameter).stream()
                        .mapToDouble(end)
                        .findAny());
    }

    private static Column<Fit> risk(String name, ToDoubleFunction<Risk> value) {
        return Column.optional(name, row -> row.risk.stream().mapToDouble(value).findAny());
    }
}
