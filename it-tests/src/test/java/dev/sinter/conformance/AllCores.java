package dev.sinter.conformance;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Hands out tasks one by one. A parallel stream would give a run of slow neighbours to one thread. */
final class AllCores {
    private AllCores() {}

    static <T> void forEach(List<T> tasks, Consumer<T> work) {
        map(tasks, task -> {
            work.accept(task);
            return task;
        });
    }

    static <T, R> List<R> map(List<T> tasks, Function<T, R> work) {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<R>> results = tasks.stream()
                    .map(task -> CompletableFuture.supplyAsync(() -> work.apply(task), cores))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            cores.shutdownNow();
        }
    }
}
