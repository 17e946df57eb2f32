package dev.sinter.runtime.tree;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;

/** Reads nodes out of any sequence without boxing them, and the operators on sets of nodes. */
public final class Nodes {
    private Nodes() {}

    /** A node, or the empty sequence for {@link Tree#NO_NODE}. */
    public static Sequence box(@Nullable Tree tree, int node) {
        return tree == null || node < 0 ? Sequence.EMPTY : new Node(tree, node);
    }

    public static boolean isNodeAt(Sequence sequence, int index) {
        return sequence instanceof NodeList || sequence.get(index) instanceof Node;
    }

    public static Tree treeAt(Sequence nodes, int index) {
        return nodes instanceof NodeList list ? list.treeAt(index) : ((Node) nodes.get(index)).tree();
    }

    public static int indexAt(Sequence nodes, int index) {
        return nodes instanceof NodeList list ? list.indexAt(index) : ((Node) nodes.get(index)).index();
    }

    public static @Nullable Tree firstTree(Sequence nodes) {
        return nodes.size() == 0 ? null : treeAt(nodes, 0);
    }

    public static int firstIndex(Sequence nodes) {
        return nodes.size() == 0 ? Tree.NO_NODE : indexAt(nodes, 0);
    }

    /** A number that grows with document order, and is the same only for the same node. */
    public static long rank(Tree tree, int node) {
        long ordinal = tree.ordinal(node);
        if (ordinal >>> Integer.SIZE > 0 && tree.window != null) {
            throw new Fault(Fault.LIMIT, "nodes after the first 4,294,967,296 of a document cannot be put in order");
        }
        return (long) tree.number() << Integer.SIZE | ordinal;
    }

    /** The result of a path (XPath 3.1, 3.3.1.1): nodes in document order, or other items as they come. */
    public static Sequence inDocumentOrder(Sequence items) {
        if (items instanceof NodeList list) {
            return list.inDocumentOrder();
        }
        int size = items.size();
        if (size < 2) {
            return items;
        }
        NodeList nodes = new NodeList();
        for (int i = 0; i < size; i++) {
            if (items.get(i) instanceof Node node) {
                nodes.add(node.tree(), node.index());
            }
        }
        if (nodes.size() > 0 && nodes.size() < size) {
            throw new Fault("XPTY0018", "the last step of a path gives both nodes and other items");
        }
        return nodes.size() == 0 ? items : nodes.inDocumentOrder();
    }

    /** The nodes on the left that are, or else are not, also on the right. Both are in document order. */
    public static Sequence select(Sequence left, Sequence right, boolean shared) {
        NodeList result = new NodeList();
        int next = 0;
        for (int i = 0; i < left.size(); i++) {
            long rank = rankAt(left, i);
            while (next < right.size() && rankAt(right, next) < rank) {
                next++;
            }
            if (shared == (next < right.size() && rankAt(right, next) == rank)) {
                result.add(treeAt(left, i), indexAt(left, i));
            }
        }
        return result;
    }

    private static long rankAt(Sequence nodes, int index) {
        return rank(treeAt(nodes, index), indexAt(nodes, index));
    }
}
