package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Item;
import org.jspecify.annotations.Nullable;

/** A node as an object, for where it stands in a general sequence. */
public final class Node extends Item implements Comparable<Node> {
    private final Tree tree;
    private final int index;

    public Node(Tree tree, int index) {
        this.tree = tree;
        this.index = index;
    }

    public Tree tree() {
        return tree;
    }

    public int index() {
        return index;
    }

    @Override
    public boolean isNode() {
        return true;
    }

    @Override
    public boolean isTrue() {
        return true;
    }

    @Override
    public String string() {
        return tree.string(index);
    }

    @Override
    public double number() {
        return tree.number(index);
    }

    @Override
    public Atomic atomize() {
        return tree.atomize(index);
    }

    @Override
    public String typeName() {
        return Kind.keyword(tree.kind(index)) + "(" + tree.name(index) + ")";
    }

    /** Document order. */
    @Override
    public int compareTo(Node other) {
        return Long.compare(Nodes.rank(tree, index), Nodes.rank(other.tree, other.index));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Node node && (tree == node.tree ? index == node.index : isInAnotherWindow(node));
    }

    @Override
    public int hashCode() {
        return tree.number() * 31 + (int) tree.ordinal(index);
    }

    private boolean isInAnotherWindow(Node other) {
        return tree.window != null
                && other.tree.window != null
                && tree.window.document == other.tree.window.document
                && tree.ordinal(index) == other.tree.ordinal(other.index);
    }
}
