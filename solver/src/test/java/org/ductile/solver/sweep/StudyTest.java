package org.ductile.solver.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.ductile.records.Accelerogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class StudyTest {
    @Test
    void keepsTheOrderWhenEarlyCasesAreTheSlowest() {
        List<String> names = Suite.loading(numbers(300), StudyTest::record)
                .withThreads(4)
                .map(solver -> {
                    LockSupport.parkNanos(solver.record().name().length() == 1 ? 5_000_000 : 0);
                    return solver.record().name();
                })
                .toList();
        assertThat(names).isEqualTo(numbers(300).stream().map(String::valueOf).toList());
    }

    @Test
    void aBatchEndsEarlyWhenItsCasesTurnCostly() {
        List<Integer> seen = new ArrayList<>();
        Study<Integer> study = Suite.loading(numbers(3000), StudyTest::record)
                .withThreads(3)
                .map(solver -> {
                    int number = Integer.parseInt(solver.record().name());
                    long until = System.nanoTime() + (isCostly(number) ? 60_000_000 : 0);
                    while (System.nanoTime() < until) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    return number;
                });
        study.forEachBatch(List.of(new Span(0, 3000)), List::copyOf, (span, batch) -> {
            assertThat(batch).isEqualTo(numbers(3000).subList((int) span.from(), (int) span.to()));
            assertThat(batch).filteredOn(StudyTest::isCostly).hasSizeLessThanOrEqualTo(2);
            seen.addAll(batch);
        });
        assertThat(seen).isEqualTo(numbers(3000));
    }

    @Test
    void usesItsThreadsAtTheSameTime() {
        CyclicBarrier allThree = new CyclicBarrier(3);
        List<Integer> arrivals = Suite.loading(numbers(3), StudyTest::record)
                .withThreads(3)
                .map(solver -> await(allThree))
                .toList();
        assertThat(arrivals).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void loadsOnlyTheRecordsOfTheSpan() {
        Set<Integer> loaded = ConcurrentHashMap.newKeySet();
        Suite suite = Suite.loading(numbers(100), number -> {
            loaded.add(number);
            return record(number);
        });
        Sweep.over(suite.withThreads(1))
                .periods(1, 2, 3)
                .build()
                .forEachBatch(List.of(new Span(31, 37)), List::size, (span, size) -> {});
        assertThat(loaded).containsExactlyInAnyOrder(10, 11, 12);
    }

    @Test
    void doesNotRunFarAheadOfASlowReader() {
        AtomicInteger done = new AtomicInteger();
        Study<Integer> study = Suite.loading(numbers(200_000), StudyTest::record)
                .withThreads(2)
                .map(solver -> done.incrementAndGet());
        RuntimeException enough = new IllegalStateException();
        assertThatThrownBy(() -> study.forEach(first -> {
                    int seen = -1;
                    while (seen != done.get()) {
                        seen = done.get();
                        LockSupport.parkNanos(100_000_000);
                    }
                    throw enough;
                }))
                .isSameAs(enough);
        assertThat(done.get()).isLessThan(50_000);
    }

    @Test
    void aFailureReachesTheCallerAfterOnlyEarlierResults() {
        RuntimeException failure = new IllegalStateException("unreadable");
        Suite suite = Suite.loading(numbers(50), number -> {
            if (number == 20) {
                throw failure;
            }
            return record(number);
        });
        List<Integer> seen = new ArrayList<>();
        Study<Integer> study = suite.withThreads(3)
                .map(solver -> Integer.valueOf(solver.record().name()));
        assertThatThrownBy(() -> study.forEach(seen::add)).isSameAs(failure);
        assertThat(seen).hasSizeBetween(1, 20).isEqualTo(numbers(seen.size()));
    }

    @Test
    void refusesAnEmptySuiteNoThreadsAndASpanOutside() {
        Suite suite = Suite.of(record(1));
        assertThatIllegalArgumentException().isThrownBy(() -> Suite.of(List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> suite.withThreads(0));
        assertThatIllegalArgumentException().isThrownBy(() -> new Span(2, 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        suite.map(solver -> 0).forEachBatch(List.of(new Span(0, 2)), List::size, (span, size) -> {}));
    }

    private static boolean isCostly(int number) {
        return number >= 1000 && number < 1010;
    }

    private static int await(CyclicBarrier barrier) {
        try {
            return barrier.await(30, TimeUnit.SECONDS);
        } catch (Exception e) {
            throw new AssertionError("the cases did not run together", e);
        }
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static Accelerogram record(int number) {
        return Accelerogram.evenlySpaced(String.valueOf(number), 0.1, new double[] {0, 1, 0});
    }
}
