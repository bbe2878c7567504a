package org.pairlot.solver.kernel;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends out large working buffers, so that there are only as many as there are threads. */
public final class Pool<T> {
    private final Deque<T> idle = new ConcurrentLinkedDeque<>();
    private final Supplier<T> factory;

    public Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    /** The buffer holds whatever its last user left in it. */
    public <R> R lend(Function<T, R> use) {
        T spare = idle.pollFirst();
        T buffer = spare == null ? factory.get() : spare;
        R result = use.apply(buffer);
        idle.addFirst(buffer);
        return result;
    }
}
