package dev.sinter.compiler.profile;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A profile as text: a line for each declaration that ran, the costliest first. */
public final class ProfileTable {
    private static final class Row {
        long calls;
        long own;
        long total;
    }

    private final Map<Integer, Row> rows = new LinkedHashMap<>();
    private final Set<Integer> callers = new HashSet<>();

    private ProfileTable() {}

    public static String of(Profile profile) {
        ProfileTable table = new ProfileTable();
        double whole = Math.max(table.add(profile.tree()), 1);
        StringBuilder text = new StringBuilder(
                String.format("%10s %6s %10s %10s  %s%n", "own ms", "own %", "total ms", "calls", "declaration"));
        table.rows.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().own))
                .forEach(entry -> {
                    Row row = entry.getValue();
                    String place = profile.place(entry.getKey());
                    text.append(String.format(
                            Locale.ROOT,
                            "%10.2f %6.1f %10.2f %10d  %s%n",
                            row.own / 1e6,
                            100 * row.own / whole,
                            row.total / 1e6,
                            row.calls,
                            profile.name(entry.getKey()) + (place.isEmpty() ? "" : " at " + place)));
                });
        return text.toString();
    }

    /** Returns the tree's whole time, which counts toward a total only outside a recursion. */
    private long add(CallTree tree) {
        boolean isOutermost = callers.add(tree.declaration);
        long total = tree.ownNanoseconds;
        for (CallTree callee : tree.callees()) {
            total += add(callee);
        }
        Row row = rows.computeIfAbsent(tree.declaration, first -> new Row());
        row.calls += tree.calls;
        row.own += tree.ownNanoseconds;
        if (isOutermost) {
            row.total += total;
            callers.remove(tree.declaration);
        }
        return total;
    }
}
