package org.pairlot.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pairlot.solver.model.InvalidInputException;

/**
 * How to solve. A run that is out of time or cancelled returns its best plan so far, with a valid bound. It always
 * completes its first plan.
 *
 * @param gap a plan is optimal when no other can earn this share more; 0 means up to rounding
 * @param listener called from the thread that solves
 * @param cancelled polled often, from any thread
 */
public record SolveOptions(
        Method method,
        double gap,
        Optional<Duration> timeLimit,
        Consumer<SolveProgress> listener,
        BooleanSupplier cancelled) {
    public static final double DEFAULT_GAP = 1e-4;

    public SolveOptions {
        if (!(gap >= 0 && Double.isFinite(gap))) {
            throw new InvalidInputException("The gap is " + gap + ", but must be 0 or more, such as 1e-4 for 0.01 %.");
        }
        if (timeLimit.filter(Duration::isNegative).isPresent()) {
            throw new InvalidInputException("The time limit must not be negative.");
        }
    }

    public static SolveOptions of(Method method) {
        return new SolveOptions(method, DEFAULT_GAP, Optional.empty(), progress -> {}, () -> false);
    }

    public SolveOptions withGap(double newGap) {
        return new SolveOptions(method, newGap, timeLimit, listener, cancelled);
    }

    public SolveOptions withTimeLimit(Duration limit) {
        return new SolveOptions(method, gap, Optional.of(limit), listener, cancelled);
    }

    public SolveOptions withListener(Consumer<SolveProgress> newListener) {
        return new SolveOptions(method, gap, timeLimit, newListener, cancelled);
    }

    public SolveOptions withCancellation(BooleanSupplier isCancelled) {
        return new SolveOptions(method, gap, timeLimit, listener, isCancelled);
    }
}
