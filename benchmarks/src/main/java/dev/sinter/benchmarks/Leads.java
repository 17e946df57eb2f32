package dev.sinter.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The command behind {@code bin/benchmark}. */
@CommandLine.Command(
        name = "benchmark",
        description = "Times Sinter beside Saxon-HE, the JDK's XSLTC and libxslt.",
        footer = "See also: benchmark scaling, benchmark threads, benchmark cold-start.")
public final class Leads extends Benchmark {
    @Option(names = "--check", description = "Time nothing; only say whether Sinter's results are right.")
    boolean checkOnly;

    @Option(
            names = "--engines",
            split = ",",
            paramLabel = "ENGINE",
            description = "Any of sinter, saxon, xsltc, libxslt.")
    List<Engine> engines = new ArrayList<>(List.of(Engine.values()));

    @Option(names = "--chart", paramLabel = "FILE", description = "Draw the leads here; by default ${DEFAULT-VALUE}.")
    Path chart = Workload.scratch().resolve("leads.svg");

    private Leads() {
        super(".*");
    }

    public static void main(String[] arguments) {
        System.exit(new Leads().execute(arguments));
    }

    @Override
    boolean followsMethod() {
        return super.followsMethod() && engines.containsAll(List.of(Engine.values()));
    }

    @Override
    void run(List<Workload> chosen) throws IOException {
        if (engines.contains(Engine.LIBXSLT) && Libxslt.absence() != null) {
            out.println("libxslt is left out: " + Libxslt.absence());
        }
        if (checkOnly) {
            check(chosen);
            return;
        }
        Files.createDirectories(Objects.requireNonNull(chart.toAbsolutePath().getParent()));
        LeadTable table = new LeadTable(out);
        for (Workload workload : chosen) {
            table.add(row(workload));
            // Drawn after each row, so that a run that is cut short loses nothing.
            Files.writeString(chart, LeadChart.of(table.rows(), followsMethod() ? machine() : NOT_THE_METHOD));
        }
        table.summarize();
        out.println("The chart is in " + chart + ".");
    }

    private void check(List<Workload> chosen) {
        int right = 0;
        for (Workload workload : chosen) {
            Check check = new Check(workload);
            if (isRight(workload, check)) {
                right++;
                out.printf(
                        "%-16s right, like %s%n",
                        workload,
                        Engine.PEERS.stream()
                                .filter(check::agreesWith)
                                .map(Engine::title)
                                .collect(Collectors.joining(", ")));
            }
        }
        out.printf("%d of %d results are right.%n", right, chosen.size());
    }

    /** If one timing fails, the row has none: a lead over the remaining peers could flatter Sinter. */
    private Row row(Workload workload) {
        Row untimed = new Row(workload.name(), workload.isReal(), Map.of(), Set.of());
        Check check = new Check(workload);
        boolean hasSinter = engines.contains(Engine.SINTER);
        if (hasSinter && !isRight(workload, check)) {
            return untimed;
        }
        Map<Engine, Cost> costs = new EnumMap<>(Engine.class);
        Set<Engine> differing = EnumSet.noneOf(Engine.class);
        for (Engine engine : engines) {
            if (check.outline(engine) != null) {
                Cost cost = time(engine, workload, check);
                if (cost == null) {
                    return untimed;
                }
                costs.put(engine, cost);
                if (hasSinter && !check.agreesWith(engine)) {
                    differing.add(engine);
                }
            }
        }
        return new Row(workload.name(), workload.isReal(), costs, differing);
    }
}
