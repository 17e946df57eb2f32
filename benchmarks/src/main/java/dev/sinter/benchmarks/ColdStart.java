package dev.sinter.benchmarks;

import dev.sinter.benchmarks.ColdRuns.Way;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.xml.transform.TransformerException;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code bin/benchmark cold-start}. It exits with 1 if a result is wrong or a process fails. */
@CommandLine.Command(
        name = "benchmark cold-start",
        description = "Times whole processes, beside Saxon-HE's command line.")
public final class ColdStart implements Callable<Integer> {
    @Parameters(paramLabel = "ROW", description = "By default: ${DEFAULT-VALUE}.")
    List<String> rows = new ArrayList<>(List.of("chart", "en16931-cii", "docbook-fo"));

    @Option(names = "--runs", paramLabel = "COUNT", description = "Of each command; by default ${DEFAULT-VALUE}.")
    int runs = 5;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new ColdStart()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.exists(Workload.table())) {
            System.err.println("There is no " + Workload.table() + "; SINTER_SHARED may name another shared folder.");
            return 2;
        }
        if (runs < 1 || !Workload.all().stream().map(Workload::name).toList().containsAll(rows)) {
            System.err.println("Name rows of " + Workload.table() + ", and at least one run.");
            return 2;
        }
        System.out.printf(
                "%s %s, %d processors; medians of %d runs, in milliseconds%n%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                runs);
        System.out.println(
                "| Row | Saxon-HE | Standalone jar | Lead | Compiling on the spot | Lead |\n|---|--:|--:|--:|--:|--:|");
        Path folder = Files.createTempDirectory("sinter-cold-start");
        boolean allRight = true;
        try {
            for (String row : rows) {
                allRight &= time(Workload.named(row), folder);
            }
        } finally {
            PathUtils.deleteDirectory(folder);
        }
        return allRight ? 0 : 1;
    }

    /** The ways take turns, so that a drift of the machine meets all alike. Each result must equal Saxon-HE's. */
    private boolean time(Workload workload, Path folder) throws IOException, InterruptedException {
        ColdRuns processes = new ColdRuns(workload, Path.of(System.getProperty("sinter.cli")), folder);
        Map<Way, List<Double>> times = new EnumMap<>(Way.class);
        Map<Way, List<byte[]>> results = new EnumMap<>(Way.class);
        for (int run = 0; run < runs; run++) {
            for (Way way : Way.values()) {
                times.computeIfAbsent(way, first -> new ArrayList<>()).add(processes.time(way));
                results.computeIfAbsent(way, first -> new ArrayList<>()).add(processes.lastResult());
            }
        }
        String fault = fault(workload, results);
        if (fault != null) {
            System.out.printf("| `%s` | WRONG: %s%n", workload, fault);
            return false;
        }
        double saxon = median(times.get(Way.SAXON));
        double standalone = median(times.get(Way.STANDALONE));
        double onTheSpot = median(times.get(Way.ON_THE_SPOT));
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %,.0f | %,.0f | %.1f | %,.0f | %.2f |%n",
                workload,
                saxon,
                standalone,
                saxon / standalone,
                onTheSpot,
                saxon / onTheSpot);
        return true;
    }

    private static @Nullable String fault(Workload workload, Map<Way, List<byte[]>> results) {
        try {
            String source = workload.source().toFile().toURI().toString();
            Operation reader = new Operation(Engine.SAXON, workload);
            String expected = reader.outline(
                    Engine.SAXON, Objects.requireNonNull(results.get(Way.SAXON)).get(0));
            for (Way way : List.of(Way.STANDALONE, Way.ON_THE_SPOT)) {
                for (byte[] result : Objects.requireNonNull(results.get(way))) {
                    // Saxon-HE's command line gives its source no document URI, which the specification allows.
                    String actual = reader.outline(Engine.SINTER, result).replace(source, "");
                    if (!actual.equals(expected)) {
                        return way + Check.difference(actual, expected, Engine.SAXON);
                    }
                }
            }
            return null;
        } catch (IOException | TransformerException failure) {
            return failure.toString();
        }
    }

    private static double median(@Nullable List<Double> times) {
        List<Double> sorted = Objects.requireNonNull(times).stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
