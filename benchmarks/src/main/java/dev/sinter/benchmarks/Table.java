package dev.sinter.benchmarks;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Prints a Markdown table a line at a time, with its columns lined up for a terminal too. */
final class Table {
    private final PrintWriter out;
    private final List<String> headings;

    /** The first column has the names of the rows. */
    Table(PrintWriter out, String... headings) {
        this.out = out;
        this.headings = List.of(headings);
        out.println();
        print("Row", this.headings);
        out.println("|" + "-".repeat(20) + "|"
                + String.join(
                        "",
                        this.headings.stream()
                                .map(heading -> "-".repeat(width(heading) + 1) + ":|")
                                .toList()));
    }

    void add(String name, String... cells) {
        print("`" + name + "`", List.of(cells));
    }

    private void print(String name, List<String> cells) {
        StringBuilder line = new StringBuilder(String.format("| %-18s |", name));
        for (int i = 0; i < cells.size(); i++) {
            line.append(" "
                            .repeat(Math.max(
                                            width(headings.get(i))
                                                    - cells.get(i).length(),
                                            0)
                                    + 1))
                    .append(cells.get(i))
                    .append(" |");
        }
        out.println(line);
    }

    private static int width(String heading) {
        return Math.max(heading.length(), 7);
    }

    /** A time or a size. */
    static String amount(double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, value < 100 ? "%.1f" : "%,.0f", value);
    }

    static String ratio(double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, value < 0.1 ? "%.3f" : "%.2f", value);
    }

    /** Of the figures that are known. */
    static double geometricMean(DoubleStream figures) {
        return Math.exp(figures.filter(figure -> !Double.isNaN(figure))
                .map(Math::log)
                .average()
                .orElse(Double.NaN));
    }
}
