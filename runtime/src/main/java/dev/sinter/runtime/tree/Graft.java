package dev.sinter.runtime.tree;

import java.util.Arrays;

/** Copies chosen nodes of one document into a builder, in document order, each with those ancestors that it lacks. */
final class Graft {
    private final TreeBuilder builder;

    /** The ordinals of the nodes that are open in the builder. */
    private long[] open = new long[16];

    private int depth;
    private int[] missing = new int[16];

    Graft(TreeBuilder builder) {
        this.builder = builder;
    }

    /** Adds the nodes from one index up to another. */
    void addAll(Tree tree, int from, int to) {
        for (int node = from; node < to; node++) {
            if (!tree.isAttached(node)) {
                add(tree, node);
            }
        }
    }

    /** Adds a node with its attributes. If it is an element or a document, it stays open. */
    void add(Tree tree, int node) {
        int count = 0;
        for (int at = node; at != Tree.NO_NODE && !reaches(tree.ordinal(at)); at = tree.parent(at)) {
            if (count == missing.length) {
                missing = Arrays.copyOf(missing, 2 * count);
            }
            missing[count++] = at;
        }
        while (count > 0) {
            copy(tree, missing[--count]);
        }
    }

    /** Ends all that is open, but for so many of the outermost nodes. */
    void endAllBut(int count) {
        for (; depth > count; depth--) {
            builder.end();
        }
    }

    /** Ends what is open and starts after a node, and says whether that node is open. */
    private boolean reaches(long ordinal) {
        while (depth > 0 && open[depth - 1] > ordinal) {
            endAllBut(depth - 1);
        }
        return depth > 0 && open[depth - 1] == ordinal;
    }

    private void copy(Tree tree, int node) {
        int kind = tree.kind(node);
        if (kind == Kind.DOCUMENT) {
            builder.startDocument();
            if (tree.annotations != null) {
                tree.annotations.unparsedEntities.forEach(builder::unparsedEntity);
            }
        } else if (kind == Kind.ELEMENT) {
            builder.startElement(tree.name(node), tree.namespaces(node));
        } else if (kind == Kind.TEXT) {
            builder.text(tree.text, tree.valueStart(node), tree.valueEnd(node));
        } else {
            builder.leaf(kind, tree.name(node), tree.string(node));
        }
        String entity = tree.entityUri(node);
        if (entity != null) {
            builder.markEntity(entity);
        }
        if (kind <= Kind.ELEMENT) {
            copyAttributes(tree, node);
            if (depth == open.length) {
                open = Arrays.copyOf(open, 2 * depth);
            }
            open[depth++] = tree.ordinal(node);
        }
    }

    private void copyAttributes(Tree tree, int element) {
        for (int node = element + 1, end = tree.firstChild(element); node < end; node++) {
            if (tree.kind(node) == Kind.ATTRIBUTE) {
                builder.attribute(tree.name(node), tree.text, tree.valueStart(node), tree.valueEnd(node));
                if (Identifiers.isDeclared(tree, node)) {
                    builder.markId();
                } else if (tree.annotations != null && tree.annotations.references.get(node)) {
                    builder.markReference();
                }
            }
        }
    }
}
