package dev.sinter.runtime.tree;

import dev.sinter.runtime.bytes.Spare;

/**
 * The arrays of a tree, lent for one run. Whoever gives them back must know that nothing refers to the tree any more.
 */
public final class TreeStorage extends Spare.Buffer {
    private static final Spare<TreeStorage> SPARE = new Spare<>() {
        @Override
        protected TreeStorage create() {
            return new TreeStorage();
        }
    };

    private static final int[] NO_NODES = {};
    private static final byte[] NO_TEXT = {};

    int[] tags = NO_NODES;
    int[] ends = NO_NODES;
    int[] parents = NO_NODES;
    int[] offsets = NO_NODES;
    byte[] text = NO_TEXT;

    public static TreeStorage borrow() {
        return SPARE.borrow();
    }

    void reserve(int nodes, int bytes) {
        if (tags.length < nodes) {
            tags = new int[nodes];
            ends = new int[nodes];
            parents = new int[nodes];
            offsets = new int[nodes];
        }
        if (text.length < bytes) {
            text = new byte[bytes];
        }
    }
}
