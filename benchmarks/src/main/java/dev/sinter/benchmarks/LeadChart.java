package dev.sinter.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws each row's lead over its fastest peer as a bar, in SVG. The scale is logarithmic, and the bars start at 1. */
final class LeadChart {
    private static final int COLUMN = 440;
    private static final int NAMES = 120;
    private static final int BARS = 270;
    private static final int LINE = 16;
    private static final int TOP = 104;

    private final StringBuilder svg = new StringBuilder();
    private final List<Row> rows;
    private final int lines;

    /** The ends of the scale, as powers of two. */
    private final int least;

    private final int most;

    private LeadChart(List<Row> all) {
        rows = all.stream()
                .filter(row -> !Double.isNaN(row.lead()))
                .sorted(Comparator.comparingDouble(row -> -row.lead()))
                .toList();
        lines = (rows.size() + 1) / 2;
        least = (int)
                Math.floor(rows.stream().mapToDouble(row -> log2(row.lead())).reduce(0, Math::min));
        most = (int)
                Math.ceil(rows.stream().mapToDouble(row -> log2(row.lead())).reduce(1, Math::max));
    }

    static String of(List<Row> rows, String caption) {
        return new LeadChart(rows).draw(caption);
    }

    private String draw(String caption) {
        int height = TOP + lines * LINE + 16;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='11'>",
                2 * COLUMN, height);
        add("<rect width='100%%' height='100%%' fill='#fff'/>");
        add(
                "<text x='16' y='26' font-size='15' font-weight='bold'>How many times as fast Sinter is as the fastest other engine</text>");
        add(
                "<text x='16' y='45' fill='#555'>Geometric mean of %d rows: %s. Real stylesheets are bold. %s</text>",
                rows.size(), Table.ratio(Table.geometricMean(rows.stream().mapToDouble(Row::lead))), escaped(caption));
        add("<text x='16' y='68'>Fastest other engine:</text>");
        for (Engine peer : Engine.PEERS) {
            int x = 150 + 90 * Engine.PEERS.indexOf(peer);
            add(
                    "<rect x='%d' y='58' width='12' height='12' fill='%s'/><text x='%d' y='68'>%s</text>",
                    x, colour(peer), x + 16, peer.title());
        }
        drawScale(0);
        drawScale(1);
        for (int i = 0; i < rows.size(); i++) {
            drawBar(rows.get(i), i / lines, TOP + i % lines * LINE);
        }
        add("</svg>");
        return svg.toString();
    }

    private void drawScale(int column) {
        for (int power = least; power <= most; power++) {
            double x = x(column, power);
            add("<path d='M%.1f %dV%d' stroke='%s'/>", x, TOP - 4, TOP + lines * LINE, power == 0 ? "#555" : "#e2e2e2");
            add(
                    "<text x='%.1f' y='%d' text-anchor='middle' fill='#555'>%s×</text>",
                    x, TOP - 9, power < 0 ? "1/" + (1 << -power) : 1 << power);
        }
    }

    private void drawBar(Row row, int column, int y) {
        double from = x(column, Math.min(log2(row.lead()), 0));
        double to = x(column, Math.max(log2(row.lead()), 0));
        add(
                "<text x='%d' y='%d' text-anchor='end'%s>%s</text>",
                column * COLUMN + NAMES - 6, y + 10, row.isReal() ? " font-weight='bold'" : "", escaped(row.name()));
        add(
                "<rect x='%.1f' y='%d' width='%.1f' height='12' fill='%s'/>",
                from, y, to - from, colour(row.fastestPeer()));
        add("<text x='%.1f' y='%d'>%s</text>", to + 4, y + 10, Table.ratio(row.lead()));
    }

    private double x(int column, double power) {
        return column * COLUMN + NAMES + BARS * (power - least) / (most - least);
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    /** These stay apart for the colour-blind. */
    private static String colour(Engine peer) {
        return peer == Engine.SAXON ? "#0072b2" : peer == Engine.XSLTC ? "#e69f00" : "#009e73";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
