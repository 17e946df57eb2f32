package dev.sinter.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code bin/benchmark}. It exits with 1 if a result is wrong or a timing fails. */
@Command(name = "benchmark", description = "Times Sinter beside Saxon-HE and the JDK's XSLTC.")
public final class Leads implements Callable<Integer> {
    private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);

    @Parameters(arity = "0..1", paramLabel = "ROWS", description = "A regular expression for whole row names.")
    Pattern rows = Pattern.compile(".*");

    @Option(names = "--check", description = "Time nothing; only say whether Sinter's results are right.")
    boolean checkOnly;

    @Option(names = "--quick", description = "Warm up for 2 seconds. For tuning; this is not the method.")
    boolean quick;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Like --quick, with this warm-up.")
    @Nullable
    Integer warmUp;

    @Option(names = "--engines", split = ",", paramLabel = "ENGINE", description = "Any of sinter, saxon, xsltc.")
    List<Engine> engines = new ArrayList<>(List.of(Engine.values()));

    @Option(names = "--jvm-option", paramLabel = "OPTION", description = "For each timed JVM, such as a profiler.")
    List<String> jvmOptions = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private int faults;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Leads())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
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
        if (checkOnly) {
            check(chosen);
        } else {
            time(chosen);
        }
        return faults == 0 ? 0 : 1;
    }

    private void check(List<Workload> chosen) {
        for (Workload workload : chosen) {
            Check check = new Check(workload);
            if (isRight(workload, check)) {
                out.printf(
                        "%-16s right, like %s%n",
                        workload, Objects.requireNonNull(check.agreeingPeer()).title());
            }
        }
        out.printf("%d of %d results are right.%n", chosen.size() - faults, chosen.size());
    }

    private boolean isRight(Workload workload, Check check) {
        String fault = check.fault();
        if (fault != null) {
            out.printf("%-16s WRONG: %s%n", workload, fault);
            faults++;
        }
        return fault == null;
    }

    private void time(List<Workload> chosen) {
        Timer timer = new Timer(warmUp == null && quick ? Integer.valueOf(2) : warmUp, jvmOptions);
        out.printf(
                "%s %s, %s, %d processors%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        if (timer.warmUpSeconds() != null || !jvmOptions.isEmpty() || !engines.containsAll(List.of(Engine.values()))) {
            out.println("NOT THE METHOD: these figures are for tuning, and must not be reported as leads.");
        }
        chosen.stream()
                .collect(Collectors.groupingBy(Workload::version, TreeMap::new, Collectors.toList()))
                .forEach((version, workloads) -> {
                    out.printf("%nXSLT %s%n", version);
                    time(workloads, timer);
                });
    }

    private void time(List<Workload> workloads, Timer timer) {
        LeadTable table = new LeadTable(out);
        for (Workload workload : workloads) {
            Check check = new Check(workload);
            boolean isWorthTiming = !engines.contains(Engine.SINTER) || isRight(workload, check);
            table.add(workload.name(), isWorthTiming ? time(workload, check, timer) : Map.of());
        }
        table.summarize();
    }

    /** If one timing fails, the row has none: a lead over the remaining peer could flatter Sinter. */
    private Map<Engine, Double> time(Workload workload, Check check, Timer timer) {
        Map<Engine, Double> microseconds = new EnumMap<>(Engine.class);
        for (Engine engine : engines) {
            String outline = check.timeableOutline(engine);
            try {
                if (outline != null) {
                    microseconds.put(engine, timer.time(engine, workload, outline));
                }
            } catch (RunnerException failure) {
                out.printf("%-16s timing %s FAILED: %s%n", workload, engine.title(), reason(failure));
                faults++;
                return Map.of();
            }
        }
        return microseconds;
    }

    /** JMH wraps what went wrong in the timed JVM. */
    private static Throwable reason(Throwable failure) {
        Throwable inner = failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
        return inner == null ? failure : reason(inner);
    }
}
