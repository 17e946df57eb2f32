package dev.sinter.compiler.profile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.io.IOUtils;

/** A profile as one HTML page that loads nothing else. Each box is a declaration, as wide as its time, below its caller. */
public final class FlameGraph {
    /** Narrower boxes, as a share of the whole, are left out. */
    private static final double NARROWEST = 1e-4;

    private final Profile profile;
    private final double whole;
    private final StringBuilder boxes = new StringBuilder();
    private int rows;

    private FlameGraph(Profile profile) {
        this.profile = profile;
        this.whole = Math.max(profile.tree().nanoseconds(), 1);
    }

    public static String of(Profile profile, String title) throws IOException {
        FlameGraph graph = new FlameGraph(profile);
        graph.draw(profile.tree(), 0, 0);
        String page = IOUtils.toString(
                Objects.requireNonNull(FlameGraph.class.getResource("flame-graph.html")), StandardCharsets.UTF_8);
        // An escaped text cannot hold what is replaced after it.
        return page.replace("<!--rows-->", Integer.toString(graph.rows))
                .replace("<!--title-->", escaped(title))
                .replace("<!--boxes-->", graph.boxes);
    }

    private void draw(CallTree tree, double left, int row) {
        long nanoseconds = tree.nanoseconds();
        double width = nanoseconds / whole;
        if (width < NARROWEST) {
            return;
        }
        rows = Math.max(rows, row + 1);
        String name = profile.name(tree.declaration);
        String place = profile.place(tree.declaration);
        String details = String.format(
                Locale.ROOT,
                "%s%s: %.2f ms (%.1f%%), of which %.2f ms its own; %,d call%s",
                name,
                place.isEmpty() ? "" : " at " + place,
                nanoseconds / 1e6,
                100 * width,
                tree.ownNanoseconds / 1e6,
                tree.calls,
                tree.calls == 1 ? "" : "s");
        boxes.append(String.format(
                Locale.ROOT,
                "<button class=\"%s\" style=\"--left:%.8f;--width:%.8f;--row:%d\" title=\"%s\">%s</button>\n",
                kind(name),
                left,
                width,
                row,
                escaped(details),
                escaped(label(name))));
        double next = left;
        for (CallTree callee : tree.callees().stream()
                .sorted(Comparator.comparingLong(callee -> -callee.nanoseconds()))
                .toList()) {
            draw(callee, next, row + 1);
            next += callee.nanoseconds() / whole;
        }
    }

    /** A box is narrow, and its colour tells the kind. */
    private static String label(String name) {
        return name.replaceFirst(
                "^template \\w+=\"(.*?)\"(?= mode=| match=|$)|^(?:function|variable|parameter) ", "$1");
    }

    private static String kind(String name) {
        if (name.startsWith("template")) {
            return name.startsWith("template name") ? "named" : "rule";
        }
        return name.startsWith("function") ? "function" : "other";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
