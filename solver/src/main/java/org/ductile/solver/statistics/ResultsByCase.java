package org.ductile.solver.statistics;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.solver.statistics.ResultQuantity.Rule;
import org.ductile.solver.strength.StrengthStatus;
import org.ductile.solver.sweep.PairResult;
import org.ductile.solver.sweep.Span;
import org.ductile.solver.sweep.Study;
import org.ductile.solver.sweep.SweepCase;
import org.ductile.solver.sweep.SweepResult;

/**
 * Turns results that come record by record into results case by case, which statistics need. It is for one thread.
 *
 * <pre>{@code
 * for (CaseResults<SweepCase> each : ResultsByCase.of(sweep)) {
 *     System.out.println(each.asked().period() + " " + each.statistics(ResultQuantity.DUCTILITY).median());
 * }
 * }</pre>
 *
 * @param <K> the type of a case
 */
public final class ResultsByCase<K> implements Iterable<CaseResults<K>>, AutoCloseable {
    private static final int VALUES_READ_AT_ONCE = 2_000_000;
    private static final int CASES_READ_AT_ONCE = 2_000;

    private final List<K> cases;
    private final List<ResultQuantity> quantities;
    private final List<String> records = new ArrayList<>();
    private final Spool spool;
    private long count;

    private ResultsByCase(List<K> cases, List<ResultQuantity> quantities, Optional<Path> folder) {
        this.cases = cases;
        this.quantities = List.copyOf(quantities);
        spool = new Spool(CaseResults.FIRST_VALUE + quantities.size(), folder);
    }

    /**
     * Runs a sweep, and holds the quantities that {@link ResultQuantity} has as constants in memory. Of several
     * strengths that give one ductility, only the highest counts.
     *
     * @param more quantities of your own
     */
    public static ResultsByCase<SweepCase> of(Study<SweepResult> sweep, ResultQuantity... more) {
        return run(sweep, more, result -> result.crossing() == 1, SweepResult::asked, (all, result) -> all.add(result));
    }

    /** The same for a sweep of pairs, in which each component is a case. */
    public static ResultsByCase<SweepCase> ofPairs(Study<PairResult> sweep, ResultQuantity... more) {
        return run(
                sweep,
                more,
                result -> true,
                PairResult::asked,
                (all, result) -> all.add(
                        result.deciding().recordName(), result.status(), result.collapsed(), each -> each.in(result)));
    }

    /**
     * Starts to gather results that you {@link #add} yourself, such as stored ones. Close it afterwards.
     *
     * @param cases what is asked of every record, in order; the list is not copied
     * @param folder where the results wait in a working file if they are many; if empty, they stay in memory
     */
    public static <K> ResultsByCase<K> gathering(
            List<K> cases, List<ResultQuantity> quantities, Optional<Path> folder) {
        return new ResultsByCase<>(cases, quantities, folder);
    }

    /** Takes the next result: one for each case in order under the first record, and then under the next. */
    public void add(SweepResult result) {
        add(result.recordName(), result.status(), result.collapsed(), quantity -> quantity.in(result));
    }

    /**
     * The same for a result that is known by its numbers.
     *
     * @param collapsed as {@link SweepResult#collapsed}
     * @throws IllegalArgumentException if the record changes before it has had every case
     * @throws UncheckedIOException if the working file cannot be written
     */
    @SuppressWarnings("EnumOrdinal") // The packed numbers never outlive the process.
    public void add(
            String record, StrengthStatus status, boolean collapsed, Function<ResultQuantity, OptionalDouble> values) {
        if (count % cases.size() == 0) {
            records.add(record);
        } else if (!record.equals(records.get(records.size() - 1))) {
            throw new IllegalArgumentException(unfinished());
        }
        double[] row = new double[CaseResults.FIRST_VALUE + quantities.size()];
        row[CaseResults.STATUS] = status.ordinal();
        row[CaseResults.COLLAPSED] = collapsed ? 1 : 0;
        int place = CaseResults.FIRST_VALUE;
        for (ResultQuantity quantity : quantities) {
            // What an analysis had reached when it stopped at collapse is not the response to the record.
            boolean cutShort = collapsed && quantity.rule() == Rule.DEMAND;
            row[place++] =
                    cutShort ? Double.NaN : Math.abs(values.apply(quantity).orElse(Double.NaN));
        }
        spool.append(row);
        count++;
    }

    /** The names of the records or pairs so far. */
    public List<String> records() {
        return List.copyOf(records);
    }

    /**
     * Every case in order. It may be called again.
     *
     * @throws IllegalStateException if the last record has not had every case
     */
    public Stream<CaseResults<K>> stream() {
        if (count % cases.size() != 0) {
            throw new IllegalStateException(unfinished());
        }
        List<String> names = records();
        long valuesInACase = Math.max(1, (long) names.size() * (CaseResults.FIRST_VALUE + quantities.size()));
        int block = (int) Math.max(1, Math.min(CASES_READ_AT_ONCE, VALUES_READ_AT_ONCE / valuesInACase));
        return IntStream.iterate(0, first -> first < cases.size(), first -> first + block)
                .boxed()
                .flatMap(first -> read(names, first, Math.min(block, cases.size() - first)));
    }

    @Override
    public Iterator<CaseResults<K>> iterator() {
        return stream().iterator();
    }

    /** Deletes the working file, if there is one. */
    @Override
    public void close() {
        spool.close();
    }

    private Stream<CaseResults<K>> read(List<String> names, int first, int size) {
        List<double[][]> byRecord = IntStream.range(0, names.size())
                .mapToObj(record -> spool.read((long) record * cases.size() + first, size))
                .toList();
        return IntStream.range(0, size)
                .mapToObj(i -> new CaseResults<>(
                        cases.get(first + i),
                        names,
                        quantities,
                        byRecord.stream().map(rows -> rows[i]).toArray(double[][]::new)));
    }

    private String unfinished() {
        return "the record " + records.get(records.size() - 1) + " has " + count % cases.size() + " of the "
                + cases.size() + " cases";
    }

    private static <R> ResultsByCase<SweepCase> run(
            Study<R> sweep,
            ResultQuantity[] more,
            Predicate<R> counts,
            Function<R, SweepCase> asked,
            BiConsumer<ResultsByCase<SweepCase>, R> add) {
        List<SweepCase> cases = new ArrayList<>();
        List<ResultQuantity> quantities = new ArrayList<>(ResultQuantity.standard());
        quantities.addAll(List.of(more));
        ResultsByCase<SweepCase> all = gathering(cases, quantities, Optional.empty());
        long each = sweep.casesPerRecord();
        List<Span> spans = each < sweep.size()
                ? List.of(new Span(0, each), new Span(each, sweep.size()))
                : List.of(new Span(0, each));
        sweep.forEachBatch(spans, batch -> batch.stream().filter(counts).toList(), (span, batch) -> {
            // The first record's results name the cases.
            if (span.from() < each) {
                batch.stream().map(asked).forEach(cases::add);
            }
            batch.forEach(result -> add.accept(all, result));
        });
        return all;
    }
}
