package dev.sinter.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times one engine on one workload, in a process of its own.
 *
 * @param warmUpSeconds null for as long as the method asks
 */
record Timer(@Nullable Integer warmUpSeconds, List<String> jvmOptions) {
    private static final int ITERATIONS = 5;

    /** The timing fails unless its result is the one that was checked. */
    Cost time(Engine engine, Workload workload, Check check) throws RunnerException, IOException {
        if (engine == Engine.LIBXSLT) {
            Libxslt timed = new Libxslt(workload, ITERATIONS * iterationMilliseconds(workload) / 1000.0);
            if (!check.outline(engine, timed.result()).equals(check.outline(engine))) {
                throw new IOException("the result differs from the one that was checked");
            }
            return new Cost(timed.microseconds(), Double.NaN);
        }
        Options options = new OptionsBuilder()
                .include(TransformBenchmark.class.getName())
                .param("engine", engine.name())
                .param("workload", workload.name())
                .param("source", workload.source().toString())
                .param(
                        "expected",
                        Integer.toString(
                                Objects.requireNonNull(check.outline(engine)).hashCode()))
                .addProfiler(GCProfiler.class)
                .forks(1)
                .jvmArgs(jvmArguments().toArray(String[]::new))
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(250L * warmUpSeconds(engine, workload)))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(iterationMilliseconds(workload)))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        RunResult result = new Runner(options).runSingle();
        // JMH leaves the allocation out where it is too small to measure. One disturbance does not move a median.
        var allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
        return new Cost(
                result.getPrimaryResult().getStatistics().getPercentile(50),
                allocation == null ? Double.NaN : allocation.getStatistics().getPercentile(50));
    }

    int warmUpSeconds(Engine engine, Workload workload) {
        return warmUpSeconds != null ? warmUpSeconds : engine.warmUpSeconds(workload);
    }

    static int iterationMilliseconds(Workload workload) {
        return workload.isReal() ? 1000 : 300;
    }

    boolean followsMethod() {
        return warmUpSeconds == null && jvmOptions.isEmpty();
    }

    /** Where the workloads are, and none of this JVM's own options, which JMH would otherwise pass on. */
    List<String> jvmArguments() {
        Stream<String> places = System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("sinter."))
                .map(name -> "-D" + name + "=" + System.getProperty(name));
        return Stream.concat(places, jvmOptions.stream()).toList();
    }
}
