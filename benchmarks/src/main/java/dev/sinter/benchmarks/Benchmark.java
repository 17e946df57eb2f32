package dev.sinter.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that time warm engines share. Each exits with 1 if a result is wrong or a timing fails. */
abstract class Benchmark implements Callable<Integer> {
    static final String NOT_THE_METHOD = "NOT THE METHOD: these figures are for tuning, and must not be reported.";

    final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);

    @Parameters(
            arity = "0..1",
            paramLabel = "ROWS",
            description = "A regular expression for whole row names; by default ${DEFAULT-VALUE}.")
    Pattern rows;

    @Option(names = "--quick", description = "Warm up for 2 seconds. For tuning; this is not the method.")
    boolean quick;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Like --quick, with this warm-up.")
    @Nullable
    Integer warmUp;

    @Option(names = "--jvm-option", paramLabel = "OPTION", description = "For each timed JVM, such as a profiler.")
    List<String> jvmOptions = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private int faults;

    Benchmark(String defaultRows) {
        rows = Pattern.compile(defaultRows);
    }

    abstract void run(List<Workload> chosen) throws IOException;

    final int execute(String[] arguments) {
        return new CommandLine(this).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments);
    }

    @Override
    public final Integer call() throws IOException {
        if (!Files.exists(Workload.table())) {
            System.err.println("There is no " + Workload.table() + "; SINTER_SHARED may name another shared folder.");
            return 2;
        }
        List<Workload> chosen = Workload.all().stream()
                .filter(row -> rows.matcher(row.name()).matches())
                .toList();
        if (chosen.isEmpty()) {
            System.err.println("No row's name matches " + rows + ".");
            return 2;
        }
        out.println(machine());
        if (!followsMethod()) {
            out.println(NOT_THE_METHOD);
        }
        run(chosen);
        return faults == 0 ? 0 : 1;
    }

    static String machine() {
        return "%s %s, %s, %d processors"
                .formatted(
                        System.getProperty("java.vm.name"),
                        Runtime.version(),
                        System.getProperty("os.arch"),
                        Runtime.getRuntime().availableProcessors());
    }

    boolean followsMethod() {
        return timer().followsMethod();
    }

    final Timer timer() {
        return new Timer(warmUp == null && quick ? Integer.valueOf(2) : warmUp, jvmOptions);
    }

    final boolean isRight(Workload workload, Check check) {
        String fault = check.fault();
        if (fault != null) {
            fail(workload, "WRONG: " + fault);
        }
        return fault == null;
    }

    /** Null if the timing fails. */
    final @Nullable Cost time(Engine engine, Workload workload, Check check) {
        try {
            return timer().time(engine, workload, check);
        } catch (RunnerException | IOException failure) {
            fail(workload, "timing " + engine.title() + " FAILED: " + reason(failure));
            return null;
        }
    }

    final void fail(Workload workload, String message) {
        out.printf("%-16s %s%n", workload, message);
        faults++;
    }

    /** JMH wraps what went wrong in the timed JVM. */
    private static Throwable reason(Throwable failure) {
        Throwable inner = failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
        return inner == null ? failure : reason(inner);
    }
}
