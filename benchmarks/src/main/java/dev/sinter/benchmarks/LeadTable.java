package dev.sinter.benchmarks;

import static dev.sinter.benchmarks.Table.amount;
import static dev.sinter.benchmarks.Table.ratio;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Prints each row's times, lead and allocation as they come, and then the summary. */
final class LeadTable {
    /** A lead below this is within the noise of one run. */
    private static final double CLEAR_LEAD = 1.2;

    private final PrintWriter out;
    private final Table table;
    private final List<Row> rows = new ArrayList<>();

    LeadTable(PrintWriter out) {
        this.out = out;
        this.table = new Table(
                out, "Sinter µs", "Saxon-HE µs", "XSLTC µs", "libxslt µs", "Lead", "Sinter kB", "Saxon-HE kB");
    }

    void add(Row row) {
        rows.add(row);
        table.add(
                row.name(),
                time(row, Engine.SINTER),
                time(row, Engine.SAXON),
                time(row, Engine.XSLTC),
                time(row, Engine.LIBXSLT),
                ratio(row.lead()),
                amount(row.cost(Engine.SINTER).bytes() / 1000),
                amount(row.cost(Engine.SAXON).bytes() / 1000));
    }

    List<Row> rows() {
        return rows;
    }

    private static String time(Row row, Engine engine) {
        return (row.differing().contains(engine) ? "†" : "")
                + amount(row.cost(engine).microseconds());
    }

    void summarize() {
        out.println();
        if (rows.stream().anyMatch(row -> !row.differing().isEmpty())) {
            out.println(
                    "† This peer's result differs from Sinter's, which equals another's. Its time counts all the same.\n");
        }
        summarize("Lead over the fastest peer", Row::lead, 1);
        out.println("Rows with a lead below " + CLEAR_LEAD + ": "
                + list(rows.stream().filter(row -> row.lead() < CLEAR_LEAD).toList(), Row::lead));
        for (Engine peer : Engine.PEERS) {
            summarize("Lead over " + peer.title(), row -> row.leadOver(peer), 1);
        }
        out.println("Lead over Saxon-HE on the real rows: "
                + list(rows.stream().filter(Row::isReal).toList(), row -> row.leadOver(Engine.SAXON)));
        summarize("Allocation as a share of Saxon-HE's", Row::allocationShare, -1);
    }

    /** The sign is 1 where more is better. */
    private void summarize(String title, ToDoubleFunction<Row> figure, int sign) {
        List<Row> known = rows.stream()
                .filter(row -> !Double.isNaN(figure.applyAsDouble(row)))
                .toList();
        if (!known.isEmpty()) {
            Row worst = Collections.min(known, Comparator.comparingDouble(row -> sign * figure.applyAsDouble(row)));
            out.printf(
                    "%s, geometric mean on %d of %d rows: %s (worst: %s)%n",
                    title,
                    known.size(),
                    rows.size(),
                    ratio(Table.geometricMean(known.stream().mapToDouble(figure))),
                    list(List.of(worst), figure));
        }
    }

    private static String list(List<Row> listed, ToDoubleFunction<Row> figure) {
        return listed.isEmpty()
                ? "none"
                : listed.stream()
                        .map(row -> row.name() + " " + ratio(figure.applyAsDouble(row)))
                        .collect(Collectors.joining(", "));
    }
}
