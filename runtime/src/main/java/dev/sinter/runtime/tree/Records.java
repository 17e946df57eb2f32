package dev.sinter.runtime.tree;

import org.jspecify.annotations.Nullable;

/** Gives the ordinary code, which knows nothing of windows, as much of a streamed document as it needs. */
public final class Records {
    private Records() {}

    public static boolean isStreamed(Tree tree, int node) {
        return node != Tree.NO_NODE && tree.window != null;
    }

    /** Whether some of what is in the node's parent is in another window. */
    public static boolean lacksParent(Tree tree, int node) {
        return tree.window != null && node > 0 && !tree.isWhole(tree.parent(node));
    }

    /** The node, in a tree in which its ancestor of some height is whole; at the height 0, that is the node itself. */
    public static Node whole(Tree tree, int node, long height) {
        int top = ancestor(tree, node, height);
        if (tree.isWhole(top)) {
            return new Node(tree, node);
        }
        Tree assembled = tree.requireWindow().document.assemble(tree, top);
        return new Node(assembled, assembled.requireWindow().nodeAt(tree.ordinal(node)));
    }

    /**
     * The same, or null if that ancestor is large and should be streamed.
     *
     * @param takesPasses whether streaming it takes several passes
     */
    public static @Nullable Node wholeIfSmall(Tree tree, int node, long height, boolean takesPasses) {
        int top = ancestor(tree, node, height);
        boolean streams = !tree.isWhole(top)
                && !tree.requireWindow().document.isSmall(tree, top)
                && (!takesPasses || tree.requireWindow().document.keep());
        return streams ? null : whole(tree, node, height);
    }

    /** Reads the rest of the node's document, if that is streamed. */
    public static void finish(Tree tree, int node) {
        if (tree.window != null) {
            tree.window.document.finish();
        }
    }

    private static int ancestor(Tree tree, int node, long height) {
        int top = node;
        for (long level = 0; level < height && top > 0; level++) {
            top = tree.parent(top);
        }
        return top;
    }
}
