package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.StreamedDocument;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The values of one accumulator in a streamed document: an {@link Accumulation} for each of the recent windows. */
final class StreamedAccumulation {
    private static final int MOST_KEPT = 2 * StreamedDocument.SMALL + 2;

    private final Run run;
    private final long accumulator;
    private final StreamedDocument document;
    private final TreeMap<Integer, Accumulation> recent = new TreeMap<>();

    /** Those at large elements, which many of their descendants may ask for; by ordinal, negated for the end. */
    private final Map<Long, Sequence> distant = new HashMap<>();

    StreamedAccumulation(Run run, long accumulator, StreamedDocument document) {
        this.run = run;
        this.accumulator = accumulator;
        this.document = document;
    }

    Sequence valueAt(Tree tree, int node, boolean after) {
        long key = after ? ~tree.ordinal(node) : tree.ordinal(node);
        Sequence value = tree.isWhole(node) ? null : distant.get(key);
        if (value == null) {
            Node home = after ? document.atEnd(tree, node) : document.atStart(tree, node);
            value = in(home.tree().requireWindow().index()).valueAt(home.index(), after);
            if (!tree.isWhole(node)) {
                if (distant.size() > 100 * MOST_KEPT) {
                    distant.clear();
                }
                distant.put(key, value);
            }
        }
        return value;
    }

    /** Goes on from the nearest window before, or else starts again. */
    private Accumulation in(int window) {
        Map.Entry<Integer, Accumulation> nearest = recent.floorEntry(window);
        Accumulation accumulation = nearest == null ? kept(0, null) : nearest.getValue();
        for (int index = nearest == null ? 1 : nearest.getKey() + 1; index <= window; index++) {
            accumulation = kept(index, accumulation.lastValue());
        }
        return accumulation;
    }

    private Accumulation kept(int index, @Nullable Sequence carried) {
        if (recent.size() == MOST_KEPT) {
            recent.pollFirstEntry();
        }
        Accumulation accumulation = new Accumulation(run, accumulator, document.window(index), carried);
        recent.put(index, accumulation);
        return accumulation;
    }
}
