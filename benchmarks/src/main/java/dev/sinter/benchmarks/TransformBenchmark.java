package dev.sinter.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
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

    @Param("")
    public String source = "";

    /** The hash of the result that was found right. */
    @Param("0")
    public int expected;

    @SuppressWarnings("NullAway.Init") // JMH calls compile() first.
    private Operation operation;

    @Setup
    public void compile() throws IOException, TransformerException {
        Check.silenceMessages();
        operation =
                new Operation(Engine.valueOf(engine), Workload.named(workload).withSource(Path.of(source)));
    }

    @Benchmark
    public int transform() throws TransformerException {
        return operation.run();
    }

    @TearDown
    public void checkLastResult() {
        operation.checkLastResult(expected);
    }
}
