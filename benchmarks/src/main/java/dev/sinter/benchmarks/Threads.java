package dev.sinter.benchmarks;

import static dev.sinter.benchmarks.Table.amount;
import static dev.sinter.benchmarks.Table.ratio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;

/** The command behind {@code bin/benchmark threads}. */
@CommandLine.Command(
        name = "benchmark threads",
        description = "Compares Sinter's throughput on two threads with that on one.")
public final class Threads extends Benchmark {
    private Threads() {
        super("chart|identity|stringsort|q8|wordcount|regex-analyze|en16931-ubl|docbook-html");
    }

    public static void main(String[] arguments) {
        System.exit(new Threads().execute(arguments));
    }

    @Override
    void run(List<Workload> chosen) {
        Table table = new Table(out, "One thread, runs/s", "Two threads, runs/s", "Gain");
        Map<String, Double> gains = new LinkedHashMap<>();
        for (Workload workload : chosen) {
            Check check = new Check(workload);
            try {
                if (isRight(workload, check)) {
                    String[] figures =
                            Child.outputOf(command(workload, check)).strip().split(" ", -1);
                    double gain = Double.parseDouble(figures[2]);
                    table.add(
                            workload.name(),
                            amount(Double.parseDouble(figures[0])),
                            amount(Double.parseDouble(figures[1])),
                            ratio(gain));
                    gains.put(workload.name(), gain);
                }
            } catch (IOException failure) {
                fail(workload, "timing FAILED: " + failure.getMessage());
            }
        }
        gains.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .ifPresent(worst -> out.printf(
                        "%nGain of two threads over one, geometric mean on %d of %d rows: %s (worst: %s %s)%n",
                        gains.size(),
                        chosen.size(),
                        ratio(Table.geometricMean(gains.values().stream().mapToDouble(gain -> gain))),
                        worst.getKey(),
                        ratio(worst.getValue())));
    }

    private List<String> command(Workload workload, Check check) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(timer().jvmArguments());
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Throughput.class.getName(),
                workload.name(),
                Integer.toString(timer().warmUpSeconds(Engine.SINTER, workload)),
                Integer.toString(
                        Objects.requireNonNull(check.outline(Engine.SINTER)).hashCode())));
        return command;
    }
}
