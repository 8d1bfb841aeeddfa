package org.ductile.cli.command.ida;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ductile.cli.io.OutputFolder;
import org.ductile.cli.options.LimitList;
import org.ductile.cli.options.OscillatorGrid;
import org.ductile.cli.study.Output;
import org.ductile.cli.table.Column;
import org.ductile.cli.table.Columns;
import org.ductile.cli.table.Table;
import org.ductile.solver.Oscillator;
import org.ductile.solver.Solver;
import org.ductile.solver.ida.Capacity;
import org.ductile.solver.ida.Ida;
import org.ductile.solver.ida.IdaPoint;
import org.ductile.solver.ida.Intensity;

/** One case's rows in the two tables of {@code ida}. */
record IdaTables(List<CapacityRow> capacities, List<PointRow> curve) {
    record CapacityRow(
            String record, Oscillator oscillator, String limit, double unscaled, double highest, Capacity capacity) {
        String status() {
            return Column.word(capacity.status());
        }

        OptionalDouble relative() {
            return capacity.intensity().stream()
                    .map(intensity -> intensity / oscillator.yieldRatio().orElseThrow())
                    .findAny();
        }
    }

    record PointRow(String record, Oscillator oscillator, IdaPoint point) {
        String status() {
            return Column.word(point.status());
        }
    }

    /**
     * What every case shares.
     *
     * @param levels all of them; none if each curve is to choose its own
     * @param withCurves false if nothing will read them
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Request(Intensity intensity, double[] levels, LimitList limits, boolean withCurves) {
        IdaTables analyse(Solver solver, IdaPiece piece) {
            String name = solver.record().name();
            Oscillator oscillator = piece.oscillator();
            Ida ida = Ida.of(solver, oscillator, intensity, piece.first() ? levels : piece.levels());
            // Asked for first, a whole curve tells the search which levels reach each limit.
            boolean whole = withCurves && levels.length > 0 && piece.levels().length == levels.length;
            List<IdaPoint> points = whole ? ida.curve() : List.of();
            List<Capacity> found = piece.first()
                    ? limits.of(oscillator).stream().map(ida::capacity).toList()
                    : List.of();
            double[] drawn = levels.length > 0 ? piece.levels() : ida.levelsThrough(found);
            if (withCurves && !whole) {
                points = Arrays.stream(drawn).mapToObj(ida::at).toList();
            }
            List<String> labels = limits.labels();
            List<CapacityRow> capacities = new ArrayList<>();
            for (Capacity capacity : found) {
                boolean ownLevels = levels.length == 0 && capacity.intensity().isPresent();
                double highest = ownLevels ? drawn[drawn.length - 1] : capacity.highestLevel();
                capacities.add(new CapacityRow(
                        name, oscillator, labels.get(capacities.size()), ida.unscaledIntensity(), highest, capacity));
            }
            return new IdaTables(
                    capacities,
                    points.stream()
                            .map(point -> new PointRow(name, oscillator, point))
                            .toList());
        }
    }

    static List<Output<IdaTables, ?>> outputs(OscillatorGrid grid) {
        return List.of(
                new Output<>(
                        OutputFolder.RESULTS,
                        results().plus(grid.describing(CapacityRow::oscillator)),
                        IdaTables::capacities,
                        CapacityRow::status,
                        row -> row.capacity().cautions()),
                new Output<>(
                        OutputFolder.CURVES,
                        curves().plusIf(
                                        grid.hasMass(),
                                        Columns.PEAK_FORCE.optional(
                                                row -> row.point().peakForce()))
                                .plus(grid.describing(PointRow::oscillator)),
                        IdaTables::curve,
                        PointRow::status,
                        row -> row.point().cautions()));
    }

    private static Table<CapacityRow> results() {
        return new Table<>(List.of(
                Columns.RECORD.text(CapacityRow::record),
                Columns.LIMIT.text(CapacityRow::limit),
                Columns.CAPACITY.optional(row -> row.capacity().intensity()),
                Columns.STATUS.text(CapacityRow::status),
                Columns.HIGHEST_LEVEL.number(CapacityRow::highest),
                Columns.UNSCALED.number(CapacityRow::unscaled),
                Columns.RELATIVE_CAPACITY.optional(CapacityRow::relative),
                Columns.COLLAPSE_CAUSE.text(row -> Column.word(row.capacity().collapseCause()))));
    }

    private static Table<PointRow> curves() {
        return new Table<>(List.of(
                Columns.RECORD.text(PointRow::record),
                Columns.LEVEL.number(row -> row.point().intensity()),
                Columns.SCALE_FACTOR.number(row -> row.point().scaleFactor()),
                Columns.DUCTILITY.number(row -> row.point().ductility()),
                Columns.PEAK_DISPLACEMENT.number(row -> row.point().peakDisplacement()),
                Columns.RESIDUAL_DISPLACEMENT.optional(row -> row.point().residualDisplacement()),
                Columns.HYSTERETIC_ENERGY.optional(row -> row.point().hystereticEnergy()),
                Columns.ERROR_ESTIMATE.optional(row -> row.point().errorEstimate()),
                Columns.STATUS.text(PointRow::status),
                Columns.COLLAPSE_TIME.optional(row -> row.point().collapseTime()),
                Columns.COLLAPSE_CAUSE.text(row -> Column.word(row.point().collapseCause()))));
    }
}
