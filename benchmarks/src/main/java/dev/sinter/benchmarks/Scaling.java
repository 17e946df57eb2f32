package dev.sinter.benchmarks;

import static dev.sinter.benchmarks.Table.amount;
import static dev.sinter.benchmarks.Table.ratio;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The command behind {@code bin/benchmark scaling}. */
@CommandLine.Command(
        name = "benchmark scaling",
        description = "Times Sinter on inputs ten times as large, and beside Saxon-HE on invoices of 1,000 lines.")
public final class Scaling extends Benchmark {
    private static final int FACTOR = 10;
    private static final int INVOICE_LINES = 1000;
    private static final String INVOICES = "en16931-";

    private Scaling() {
        super("identity|patterns|q2|q8|q9|wordcount|" + INVOICES + "ubl|" + INVOICES + "cii");
    }

    public static void main(String[] arguments) {
        System.exit(new Scaling().execute(arguments));
    }

    @Override
    void run(List<Workload> chosen) throws IOException {
        List<Workload> invoices =
                chosen.stream().filter(row -> row.name().startsWith(INVOICES)).toList();
        if (invoices.size() < chosen.size()) {
            Table table =
                    new Table(out, "Input ×", "Small µs", "Large µs", "Time ×", "Small kB", "Large kB", "Allocation ×");
            for (Workload workload : chosen) {
                if (!invoices.contains(workload)) {
                    compareSizes(workload, table);
                }
            }
        }
        if (!invoices.isEmpty()) {
            out.printf(Locale.ROOT, "%nOn an invoice of %,d lines:%n", INVOICE_LINES);
            Table table = new Table(out, "Sinter µs", "Saxon-HE µs", "Lead", "Sinter kB", "Saxon-HE kB");
            for (Workload workload : invoices) {
                compareEngines(
                        withSource(
                                workload, "lines", new Enlargement(workload.source()).withLongestList(INVOICE_LINES)),
                        table);
            }
        }
    }

    /** The small input is written anew too, so that the two differ only in size. */
    private void compareSizes(Workload workload, Table table) throws IOException {
        Workload small = withSource(workload, "small", new Enlargement(workload.source()));
        Workload large = withSource(workload, "large", new Enlargement(workload.source()).times(FACTOR));
        Cost before = timeIfRight(Engine.SINTER, small, new Check(small));
        Cost after = before == null ? null : timeIfRight(Engine.SINTER, large, new Check(large));
        if (before != null && after != null) {
            table.add(
                    workload.name(),
                    ratio((double) Files.size(large.source()) / Files.size(small.source())),
                    amount(before.microseconds()),
                    amount(after.microseconds()),
                    ratio(after.microseconds() / before.microseconds()),
                    amount(before.bytes() / 1000),
                    amount(after.bytes() / 1000),
                    ratio(after.bytes() / before.bytes()));
        }
    }

    private void compareEngines(Workload workload, Table table) {
        Check check = new Check(workload);
        Cost ours = timeIfRight(Engine.SINTER, workload, check);
        Cost theirs = ours == null ? null : timeIfRight(Engine.SAXON, workload, check);
        if (ours != null && theirs != null) {
            table.add(
                    workload.name(),
                    amount(ours.microseconds()),
                    amount(theirs.microseconds()),
                    ratio(theirs.microseconds() / ours.microseconds()),
                    amount(ours.bytes() / 1000),
                    amount(theirs.bytes() / 1000));
        }
    }

    private @Nullable Cost timeIfRight(Engine engine, Workload workload, Check check) {
        return isRight(workload, check) ? time(engine, workload, check) : null;
    }

    private static Workload withSource(Workload workload, String label, Enlargement source) throws IOException {
        return workload.withSource(
                source.writeTo(Workload.scratch().resolve("enlarged").resolve(workload + "-" + label + ".xml")));
    }
}
