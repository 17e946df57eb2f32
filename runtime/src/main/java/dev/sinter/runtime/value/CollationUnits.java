package dev.sinter.runtime.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A string as a collation sees it when it matches substrings (Functions and Operators 3.1, 5.5): the pieces that it
 * does not ignore, and their weights. A match takes whole pieces, so it never parts a letter from its accent.
 */
final class CollationUnits {
    private record Piece(int start, int end, int firstWeight) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Integer> weights = new ArrayList<>();

    void add(int start, int end, List<Integer> ownWeights) {
        if (!ownWeights.isEmpty()) {
            pieces.add(new Piece(start, end, weights.size()));
            weights.addAll(ownWeights);
        }
    }

    /** The first of the shortest matches. */
    Collation.@Nullable Match find(CollationUnits part) {
        if (part.pieces.isEmpty()) {
            return new Collation.Match(0, 0);
        }
        for (int first = 0; first < pieces.size(); first++) {
            int after = endOfMatch(first, part);
            if (after >= 0) {
                return new Collation.Match(pieces.get(first).start, pieces.get(after - 1).end);
            }
        }
        return null;
    }

    boolean startsWith(CollationUnits part) {
        return endOfMatch(0, part) >= 0;
    }

    boolean endsWith(CollationUnits part) {
        int first = pieceAt(weights.size() - part.weights.size(), 0);
        return first >= 0 && endOfMatch(first, part) >= 0;
    }

    /** The piece after a match that starts with the given one, or -1. */
    private int endOfMatch(int first, CollationUnits part) {
        int from = firstWeight(first);
        int to = from + part.weights.size();
        return to <= weights.size() && weights.subList(from, to).equals(part.weights) ? pieceAt(to, first) : -1;
    }

    /** The piece that starts with the weight at an index, or -1. */
    private int pieceAt(int weight, int earliest) {
        int piece = earliest;
        while (firstWeight(piece) < weight) {
            piece++;
        }
        return firstWeight(piece) == weight ? piece : -1;
    }

    private int firstWeight(int piece) {
        return piece < pieces.size() ? pieces.get(piece).firstWeight : weights.size();
    }
}
