package dev.sinter.runtime.tree;

/** Walks down from a node of a streamed document, from window to window. It meets attributes too. */
public final class Cursor {
    private final boolean descends;
    private Tree tree;
    private int origin;
    private int node = Tree.NO_NODE;
    private int next;

    /** The axis is one that goes down: to the children, the content or the descendants, with or without the node itself. */
    public Cursor(Tree originTree, int originNode, Axis axis) {
        descends = axis == Axis.DESCENDANT || axis == Axis.DESCENDANT_OR_SELF;
        tree = originTree;
        origin = originNode;
        if (!tree.isWhole(origin)) {
            Node start = tree.requireWindow().document.atStart(tree, origin);
            tree = start.tree();
            origin = start.index();
        }
        next = axis == Axis.DESCENDANT_OR_SELF ? origin : origin + 1;
    }

    /** Moves to the next node, and returns false if there is none. */
    public boolean advance() {
        while (next >= tree.end(origin)) {
            if (!tree.isOpen(origin)) {
                return false;
            }
            moveOn();
        }
        node = next;
        next = descends ? node + 1 : tree.end(node);
        return true;
    }

    private void moveOn() {
        long ordinal = tree.ordinal(origin);
        Window window = tree.requireWindow();
        int skipped = descends || window.open == origin ? Tree.NO_NODE : window.open;
        while (skipped != Tree.NO_NODE && tree.parent(skipped) != origin) {
            skipped = tree.parent(skipped);
        }
        tree = window.document.after(tree, skipped);
        window = tree.requireWindow();
        origin = window.nodeAt(ordinal);
        int first = tree.firstChild(origin);
        next = descends || first >= window.carried.length ? window.carried.length : tree.end(first);
    }

    public Tree tree() {
        return tree;
    }

    public int node() {
        return node;
    }
}
