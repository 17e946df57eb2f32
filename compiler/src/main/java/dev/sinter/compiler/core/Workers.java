package dev.sinter.compiler.core;

import dev.sinter.runtime.exec.StackGuard;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Shares the work on a large stylesheet among a few threads. Results, and the failure that is thrown, are as on one thread. */
public final class Workers {
    /** Fewer procedures are done sooner than threads start. */
    private static final int LARGE = 100;

    private static final int MOST_THREADS = 4;

    private Workers() {}

    /** The work on one task may change nothing that the work on another reads. The caller must have a large stack. */
    public static <T, R> List<R> map(Unit unit, List<T> tasks, Function<T, R> work) {
        int threads = unit.procedures().size() < LARGE
                ? 1
                : Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
        if (threads == 1) {
            List<R> results = new ArrayList<>(tasks.size());
            tasks.forEach(task -> results.add(work.apply(task)));
            return results;
        }
        List<FutureTask<R>> futures = new ArrayList<>(tasks.size());
        tasks.forEach(task -> futures.add(new FutureTask<>(() -> work.apply(task))));
        // A future runs only once, so each thread skips what another has begun.
        Runnable all = () -> futures.forEach(FutureTask::run);
        for (int i = 1; i < threads; i++) {
            StackGuard.startOnLargeStack(all);
        }
        all.run();
        List<R> results = new ArrayList<>(tasks.size());
        for (FutureTask<R> future : futures) {
            results.add(resultOf(future));
        }
        return results;
    }

    private static <R> R resultOf(FutureTask<R> future) {
        boolean wasInterrupted = false;
        try {
            while (true) {
                try {
                    return future.get();
                } catch (InterruptedException interrupt) {
                    wasInterrupted = true;
                }
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failure.getCause());
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
