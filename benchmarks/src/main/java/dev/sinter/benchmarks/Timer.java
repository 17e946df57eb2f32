package dev.sinter.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Has JMH time one engine on one workload, in a JVM of its own.
 *
 * @param warmUpSeconds null for as long as the method asks
 */
record Timer(@Nullable Integer warmUpSeconds, List<String> jvmOptions) {
    private static final int ITERATIONS = 5;

    /** Microseconds for one operation: the median of the iterations, which one disturbance does not move. */
    double time(Engine engine, Workload workload, String outline) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(TransformBenchmark.class.getName())
                .param("engine", engine.name())
                .param("workload", workload.name())
                .param("expected", Integer.toString(outline.hashCode()))
                .forks(1)
                .jvmArgs(jvmArguments())
                .warmupIterations(warmUpSeconds != null ? warmUpSeconds : engine.warmUpSeconds(workload))
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(workload.isReal() ? 1000 : 300))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        RunResult result = new Runner(options).runSingle();
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    /** Where the workloads are, and none of this JVM's own options, which JMH would otherwise pass on. */
    private String[] jvmArguments() {
        Stream<String> places = System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("sinter."))
                .map(name -> "-D" + name + "=" + System.getProperty(name));
        return Stream.concat(places, jvmOptions.stream()).toArray(String[]::new);
    }
}
