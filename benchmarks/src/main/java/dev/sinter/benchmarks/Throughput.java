package dev.sinter.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.xml.transform.TransformerException;

/**
 * The timed JVM of {@link Threads}. It warms up on one thread, which leaves the other core to the JIT. Then one thread and two take
 * turns on the same compiled stylesheet, so that both meet the same code and the same drift. JMH cannot vary the threads in one JVM.
 */
public final class Throughput {
    private static final int TURNS = 7;

    private final ExecutorService threads = Executors.newFixedThreadPool(2);

    private Throughput() {}

    /**
     * Takes a row's name, the seconds of warm-up, and the hash of the right result. Prints the medians of the runs in a second on one
     * thread and on two, and of each turn's gain.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Check.silenceMessages();
        Throughput throughput = new Throughput();
        try {
            throughput.measure(
                    Workload.named(arguments[0]), Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
        } catch (TransformerException | ExecutionException | IllegalStateException failure) {
            System.out.println(failure);
            System.exit(1);
        } finally {
            throughput.threads.shutdownNow();
        }
    }

    private void measure(Workload workload, int warmUpSeconds, int expected)
            throws IOException, TransformerException, InterruptedException, ExecutionException {
        Operation first = new Operation(Engine.SINTER, workload);
        List<Operation> both = List.of(first, new Operation(first));
        int milliseconds = 2 * Timer.iterationMilliseconds(workload);
        rate(List.of(first), 1000 * warmUpSeconds);
        rate(both, milliseconds);
        double[] one = new double[TURNS];
        double[] two = new double[TURNS];
        double[] gains = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            one[turn] = rate(List.of(first), milliseconds);
            two[turn] = rate(both, milliseconds);
            gains[turn] = two[turn] / one[turn];
        }
        both.forEach(operation -> operation.checkLastResult(expected));
        System.out.println(median(one) + " " + median(two) + " " + median(gains));
    }

    /** Runs in a second, with a thread for each operation. */
    private double rate(List<Operation> operations, int milliseconds) throws InterruptedException, ExecutionException {
        double sum = 0;
        for (Future<Double> rate : threads.invokeAll(operations.stream()
                .<Callable<Double>>map(operation -> () -> rate(operation, milliseconds))
                .toList())) {
            sum += rate.get();
        }
        return sum;
    }

    private static double rate(Operation operation, int milliseconds) throws TransformerException {
        long start = System.nanoTime();
        long elapsed = 0;
        long runs = 0;
        for (; elapsed <= milliseconds * 1_000_000L; elapsed = System.nanoTime() - start) {
            operation.run();
            runs++;
        }
        return runs * 1e9 / elapsed;
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
