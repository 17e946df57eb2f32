package dev.sinter.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import javax.xml.transform.TransformerException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One engine on one workload. {@link Timer} supplies the parameters. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class TransformBenchmark {
    @Param("")
    public String engine = "";

    @Param("")
    public String workload = "";

    /** The hash of the result that was found right. */
    @Param("0")
    public int expected;

    @SuppressWarnings("NullAway.Init") // JMH calls compile() first.
    private Operation operation;

    @Setup
    public void compile() throws IOException, TransformerException {
        Check.silenceMessages();
        operation = new Operation(Engine.valueOf(engine), Workload.named(workload));
    }

    @Benchmark
    public int transform() throws TransformerException {
        return operation.run();
    }

    /** A result that is right only the first time, or only until the JIT compiles the code, voids the timing. */
    @TearDown
    public void checkLastResult() {
        if (operation.outline().hashCode() != expected) {
            throw new IllegalStateException("the last result differs from the one that was checked");
        }
    }
}
