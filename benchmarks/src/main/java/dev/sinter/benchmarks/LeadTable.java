package dev.sinter.benchmarks;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints each row's times and leads as they come, and then the summary. A lead is a peer's time over Sinter's. */
final class LeadTable {
    private static final String ROW = "%-16s %12s %12s %12s %10s %10s %10s%n";

    private final PrintWriter out;

    /** Each row's lead over its faster peer. */
    private final Map<String, Double> leads = new LinkedHashMap<>();

    private int rows;

    LeadTable(PrintWriter out) {
        this.out = out;
        out.printf(ROW, "row", "Sinter us", "Saxon-HE us", "XSLTC us", "v Saxon", "v XSLTC", "v faster");
    }

    /** An engine that was not timed has no entry. */
    void add(String row, Map<Engine, Double> microseconds) {
        Double ours = microseconds.get(Engine.SINTER);
        Double saxon = microseconds.get(Engine.SAXON);
        Double xsltc = microseconds.get(Engine.XSLTC);
        Double faster = saxon == null || (xsltc != null && xsltc < saxon) ? xsltc : saxon;
        out.printf(
                ROW,
                row,
                figure(ours),
                figure(saxon),
                figure(xsltc),
                lead(saxon, ours),
                lead(xsltc, ours),
                lead(faster, ours));
        rows++;
        if (ours != null && faster != null) {
            leads.put(row, faster / ours);
        }
    }

    void summarize() {
        if (leads.isEmpty()) {
            return;
        }
        double mean = Math.exp(
                leads.values().stream().mapToDouble(Math::log).average().orElseThrow());
        Map.Entry<String, Double> worst = Collections.min(leads.entrySet(), Map.Entry.comparingByValue());
        out.printf(
                "%nGeometric mean of the lead over the faster peer, on %d of %d rows: %s (worst: %s, %s)%n",
                leads.size(), rows, figure(mean), worst.getKey(), figure(worst.getValue()));
    }

    private static String lead(@Nullable Double peer, @Nullable Double ours) {
        return figure(peer == null || ours == null ? null : peer / ours);
    }

    private static String figure(@Nullable Double value) {
        return value == null ? "-" : String.format(Locale.ROOT, "%.2f", value);
    }
}
