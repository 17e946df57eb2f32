package dev.sinter.conformance;

import java.io.IOException;
import java.net.ProxySelector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Runs cases in parallel, each with a time limit. */
final class Runner {
    private static final long SECONDS = Long.getLong("sinter.seconds", 30);

    /** So many compiled stylesheets are kept for their streamed runs. */
    private static final int BATCH = 1000;

    /** Daemons, since a case that never ends can only be abandoned. */
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    });

    /** Those of the batch that ended in time. */
    private final List<Trial> compiled = Collections.synchronizedList(new ArrayList<>());

    private final Path scratch;

    private Runner(Path scratch) {
        this.scratch = scratch;
    }

    static List<Verdict> run(List<Case> cases, StreamedRuns streamed) throws IOException {
        ProxySelector usual = ProxySelector.getDefault();
        Runner runner = new Runner(Files.createTempDirectory("sinter-conformance"));
        ProxySelector.setDefault(LocalResolver.refusingSelector());
        try {
            List<Verdict> verdicts = new ArrayList<>();
            for (int first = 0; first < cases.size(); first += BATCH) {
                verdicts.addAll(
                        AllCores.map(cases.subList(first, Math.min(first + BATCH, cases.size())), runner::verdict));
                streamed.compare(List.copyOf(runner.compiled));
                runner.compiled.clear();
            }
            return verdicts;
        } finally {
            runner.threads.shutdownNow();
            ProxySelector.setDefault(usual);
            PathUtils.deleteDirectory(runner.scratch);
        }
    }

    private Verdict verdict(Case testCase) {
        try {
            return verdictIfApplicable(testCase);
        } catch (Inapplicable late) {
            return new Verdict(testCase, Verdict.Status.SKIPPED, late.getMessage());
        }
    }

    private Verdict verdictIfApplicable(Case testCase) {
        return Applicability.objection(testCase)
                .map(reason -> new Verdict(testCase, Verdict.Status.SKIPPED, reason))
                .or(() -> failure(testCase).map(reason -> new Verdict(testCase, Verdict.Status.FAILED, reason)))
                .orElseGet(() -> new Verdict(testCase, Verdict.Status.PASSED, ""));
    }

    private Optional<String> failure(Case testCase) {
        Judge.Runs runs = testCase.isXPath()
                ? new ExpressionTrial(testCase)
                : new Trial(testCase, scratch.resolve(testCase.folder()).resolve(testCase.name()));
        Judge judge = new Judge(runs, testCase.prefixes());
        Future<Optional<String>> result = threads.submit(() -> judge.objection(testCase.assertion()));
        try {
            Optional<String> objection = result.get(SECONDS, TimeUnit.SECONDS);
            if (runs instanceof Trial trial && trial.isCompiled()) {
                compiled.add(trial);
            }
            return objection;
        } catch (TimeoutException late) {
            result.cancel(true);
            return Optional.of("no result after " + SECONDS + " seconds");
        } catch (ExecutionException crash) {
            if (crash.getCause() instanceof Inapplicable late) {
                throw late;
            }
            return Optional.of("crash: " + describe(crash));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    static String describe(Throwable crash) {
        if (crash.getCause() != null) {
            return describe(crash.getCause());
        }
        return crash.toString().lines().limit(8).map(String::strip).collect(Collectors.joining(" "))
                + Stream.of(crash.getStackTrace())
                        .filter(frame -> !frame.getClassName().startsWith("java."))
                        .limit(3)
                        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .collect(Collectors.joining());
    }
}
