package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Window;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a tree knows of accumulators: which apply to it, and their values or the tree that it has them from. */
public final class Accumulators {
    private final Map<Long, Accumulation> accumulations = new HashMap<>();
    private final Map<Long, StreamedAccumulation> streamed = new HashMap<>();

    /** A character for each accumulator by its number, {@code y} if it applies; null if all do. */
    private @Nullable String applicable;

    private @Nullable Node original;

    /** For each node of a copy, its original. */
    private int[] originals = {};

    private Accumulators() {}

    private static Accumulators of(Tree tree) {
        if (tree.accumulators() == null) {
            tree.keepAccumulators(new Accumulators());
        }
        return (Accumulators) Objects.requireNonNull(tree.accumulators());
    }

    /** As {@code accumulator-before} and {@code accumulator-after}. */
    public static Sequence value(Run run, long accumulator, Tree tree, int node, boolean after) {
        if (tree.isAttached(node)) {
            throw new Fault("XTTE3360", "an accumulator has no value at " + new Node(tree, node).typeName());
        }
        Accumulators known = of(tree);
        if (known.original != null) {
            return value(run, accumulator, known.original.tree(), known.originals[node], after);
        }
        if (known.applicable != null && known.applicable.charAt((int) accumulator) != 'y') {
            throw new Fault("XTDE3362", "the accumulator does not apply to this tree; name it in use-accumulators");
        }
        Window window = tree.window();
        if (window != null) {
            return known.streamed
                    .computeIfAbsent(
                            accumulator, first -> new StreamedAccumulation(run, accumulator, window.document()))
                    .valueAt(tree, node, after);
        }
        Accumulation accumulation = known.accumulations.get(accumulator);
        if (accumulation == null) {
            accumulation = new Accumulation(run, accumulator, tree, null);
            known.accumulations.put(accumulator, accumulation);
        }
        return accumulation.valueAt(node, after);
    }

    /** Says which accumulators apply to the tree of an item, if it is a node. */
    public static void restrict(Item item, String applicable) {
        if (item instanceof Node node) {
            of(node.tree()).applicable = applicable;
        }
    }

    /** Gives a copy, and the copies of its ancestors in a snapshot, the values of the original (XSLT 3.0, 18.2.10). */
    public static Sequence copied(Item copy, Item original) {
        if (copy instanceof Node made && original instanceof Node from) {
            Accumulators known = of(made.tree());
            known.original = from;
            known.originals = originals(made.tree(), made.index(), from.tree(), from.index());
        }
        return copy;
    }

    private static int[] originals(Tree copy, int top, Tree tree, int original) {
        int[] originals = new int[copy.size()];
        for (int at = top, from = original; at != Tree.NO_NODE; at = copy.parent(at), from = tree.parent(from)) {
            originals[at] = from;
        }
        // A copy may have other namespace nodes than its original.
        for (int at = top + 1, from = original; at < copy.end(top); at++) {
            if (!copy.isAttached(at)) {
                do {
                    from++;
                } while (tree.isAttached(from));
                originals[at] = from;
            }
        }
        return originals;
    }
}
