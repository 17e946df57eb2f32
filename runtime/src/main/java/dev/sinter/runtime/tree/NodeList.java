package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sequence of nodes as {@code int}s. It grows while its maker owns it, and never after. */
public final class NodeList extends Sequence {
    private static final int[] NO_NODES = {};
    private static final int FEW = 8;

    private int[] nodes = NO_NODES;
    private int size;

    /** The tree of the first node. */
    private @Nullable Tree tree;

    /** The tree of each node; null while all are in the same. */
    private Tree @Nullable [] trees;

    public void add(Tree nodeTree, int node) {
        if (size == nodes.length) {
            reserve(Math.max(4, size * 3));
        }
        if (nodeTree != tree || trees != null) {
            noteTree(nodeTree);
        }
        nodes[size++] = node;
    }

    /** Adds a sequence that holds only nodes. */
    public void addAll(Sequence others) {
        if (others instanceof NodeList list && list.size > FEW) {
            addInBulk(list);
            return;
        }
        for (int i = 0, count = others.size(); i < count; i++) {
            add(Nodes.treeAt(others, i), Nodes.indexAt(others, i));
        }
    }

    private void addInBulk(NodeList others) {
        int total = size + others.size;
        if (total > nodes.length) {
            // A long list is often followed by a few more nodes, and no others.
            reserve(Math.max(total + FEW, size * 2));
        }
        if (size == 0) {
            tree = others.tree;
        }
        if (others.trees != null) {
            System.arraycopy(others.trees, 0, eachTree(), size, others.size);
        } else if (trees != null || others.tree != tree) {
            Arrays.fill(eachTree(), size, total, others.tree);
        }
        System.arraycopy(others.nodes, 0, nodes, size, others.size);
        size = total;
    }

    private void reserve(int capacity) {
        nodes = size == 0 ? new int[capacity] : Arrays.copyOf(nodes, capacity);
        if (trees != null) {
            trees = Arrays.copyOf(trees, nodes.length);
        }
    }

    private void noteTree(Tree nodeTree) {
        if (size == 0) {
            tree = nodeTree;
        } else {
            eachTree()[size] = nodeTree;
        }
    }

    private Tree[] eachTree() {
        if (trees == null) {
            trees = new Tree[nodes.length];
            Arrays.fill(trees, 0, size, tree);
        }
        return trees;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Item get(int index) {
        return new Node(treeAt(index), nodes[index]);
    }

    @Override
    public boolean isTrue() {
        return size > 0;
    }

    public Tree treeAt(int index) {
        return trees == null ? Objects.requireNonNull(tree) : trees[index];
    }

    public int indexAt(int index) {
        return nodes[index];
    }

    /** These nodes in document order, each once: this very list if it is so already. */
    public NodeList inDocumentOrder() {
        if (trees != null) {
            return sortedAcrossTrees();
        }
        int ascending = 1;
        while (ascending < size && nodes[ascending - 1] < nodes[ascending]) {
            ascending++;
        }
        if (ascending >= size) {
            return this;
        }
        NodeList sorted = new NodeList();
        sorted.tree = tree;
        sorted.nodes = Arrays.copyOf(nodes, size);
        Arrays.sort(sorted.nodes);
        for (int node : sorted.nodes) {
            if (sorted.size == 0 || sorted.nodes[sorted.size - 1] != node) {
                sorted.nodes[sorted.size++] = node;
            }
        }
        return sorted;
    }

    private NodeList sortedAcrossTrees() {
        Node[] boxed = new Node[size];
        for (int i = 0; i < size; i++) {
            boxed[i] = new Node(treeAt(i), nodes[i]);
        }
        Arrays.sort(boxed);
        NodeList sorted = new NodeList();
        for (int i = 0; i < size; i++) {
            if (i == 0 || !boxed[i].equals(boxed[i - 1])) {
                sorted.add(boxed[i].tree(), boxed[i].index());
            }
        }
        return sorted;
    }
}
