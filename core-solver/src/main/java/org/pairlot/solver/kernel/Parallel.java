package org.pairlot.solver.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs independent tasks in the caller's fork-join pool, or else the common one. Results come in the order of the
 * tasks, so they do not depend on the number of threads.
 */
public final class Parallel {
    /** How many tasks see the same state before their results are merged. Fixed, so that every machine agrees. */
    public static final int BATCH = 16;

    private Parallel() {}

    /** Consecutive parts of at most this length. */
    public static <T> List<List<T>> split(List<T> items, int length) {
        List<List<T>> parts = new ArrayList<>();
        for (int from = 0; from < items.size(); from += length) {
            parts.add(items.subList(from, Math.min(items.size(), from + length)));
        }
        return parts;
    }

    public static <T, R> List<R> map(List<T> items, Function<T, R> task) {
        return map(items.size(), index -> task.apply(items.get(index)));
    }

    public static <R> List<R> map(int count, IntFunction<R> task) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        // Workers take one task at a time, since tasks differ widely in length.
        Runnable worker = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                results.set(index, task.apply(index));
            }
        };
        List<ForkJoinTask<?>> workers = new ArrayList<>();
        for (int i = 0; i < Math.min(count, threads()); i++) {
            workers.add(ForkJoinTask.adapt(worker));
        }
        ForkJoinTask.invokeAll(workers);
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static int threads() {
        return ForkJoinTask.inForkJoinPool()
                ? ForkJoinTask.getPool().getParallelism() + 1
                : Runtime.getRuntime().availableProcessors();
    }
}
