package dev.sinter.compiler.syntax;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Guesses what a name that does not exist was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Returns {@code "; did you mean ...?"}, or nothing if no candidate is close. */
    public static String suggest(String wrong, Collection<?> candidates) {
        String best = null;
        int least = Math.min(wrong.length() / 3, 3) + 1;
        for (String candidate :
                new TreeSet<>(candidates.stream().map(Object::toString).toList())) {
            if (Math.abs(candidate.length() - wrong.length()) < least) {
                int distance = distance(wrong.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < least && !candidate.equals(wrong)) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        return best == null ? "" : "; did you mean " + best + "?";
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
