package dev.sinter.runtime.tree;

import java.util.Arrays;

/**
 * Where a tree stands in a streamed document, of which it is a stretch. The tree starts with the elements that were open
 * where the stretch begins, with their attributes: those nodes are carried. A node's ordinal is its index in the document.
 */
public final class Window {
    /** The index of a tree that was put together to hold one element whole. */
    static final int ASSEMBLED = -1;

    final StreamedDocument document;
    final int index;

    /** The ordinals of the carried nodes. */
    final long[] carried;

    /** The ordinal of the first node that is not carried. */
    final long base;

    /** The innermost node that is still open where the stretch ends, or {@link Tree#NO_NODE}. */
    final int open;

    Window(StreamedDocument document, int index, long[] carried, long base, int open) {
        this.document = document;
        this.index = index;
        this.carried = carried;
        this.base = base;
        this.open = open;
    }

    public StreamedDocument document() {
        return document;
    }

    /** Counts from 0. */
    public int index() {
        return index;
    }

    public int carriedCount() {
        return carried.length;
    }

    long ordinal(int node) {
        return node < carried.length ? carried[node] : base + (node - carried.length);
    }

    /** The node with an ordinal. If it lies before the stretch and is not carried, this is negative. */
    int nodeAt(long ordinal) {
        return ordinal < base
                ? Arrays.binarySearch(carried, ordinal)
                : (int) Math.min(ordinal - base + carried.length, Integer.MAX_VALUE);
    }

    /** The ordinals of an element, its ancestors, and all that is attached to them. */
    static long[] spineOf(Tree tree, int element) {
        int count = 0;
        for (int node = element; node != Tree.NO_NODE; node = tree.parent(node)) {
            count += tree.firstChild(node) - node;
        }
        long[] ordinals = new long[count];
        for (int node = element; node != Tree.NO_NODE; node = tree.parent(node)) {
            for (int attached = tree.firstChild(node) - 1; attached >= node; attached--) {
                ordinals[--count] = tree.ordinal(attached);
            }
        }
        return ordinals;
    }
}
