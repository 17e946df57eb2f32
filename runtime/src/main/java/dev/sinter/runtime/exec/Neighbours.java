package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Sequence;

/** Counts what stands before or after a node by a binary search, in a list of all that might. */
public final class Neighbours {
    /** Among so few nodes, a walk is as fast as the search. */
    private static final int FEW = 256;

    private Neighbours() {}

    public static boolean hasManySiblings(Tree tree, int node) {
        return node > 0 && !tree.isAttached(node) && tree.end(tree.parent(node)) - tree.parent(node) > FEW;
    }

    public static boolean isFarFromRoot(Tree tree, int node) {
        return node > FEW && !tree.isAttached(node);
    }

    /** How many of the nodes, which are in this node's document and in order, stand before it, or at it too. */
    public static long countBefore(Sequence nodes, Tree tree, int node, boolean orAt) {
        // In a streamed document, they may be in other windows.
        long limit = tree.ordinal(node) + (orAt ? 1 : 0);
        int low = 0;
        for (int high = nodes.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (Nodes.treeAt(nodes, middle).ordinal(Nodes.indexAt(nodes, middle)) < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public static long countAfter(Sequence nodes, Tree tree, int node) {
        return nodes.size() - countBefore(nodes, tree, node, true);
    }
}
