package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Sequence;
import java.util.HashMap;
import java.util.Map;

/** Nodes by the values that one key gives them. */
public final class KeyIndex {
    /** Stands in a tree's table while the index is being built. */
    private static final KeyIndex UNFINISHED = new KeyIndex();

    private final Map<Object, NodeList> nodes = new HashMap<>();

    public static KeyIndex empty() {
        return new KeyIndex();
    }

    public boolean isEmpty() {
        return nodes.isEmpty();
    }

    /** Enters a node under a value. Nodes come in document order. */
    public void add(Tree tree, int node, String value) {
        enter(tree, node, value);
    }

    public void addTyped(Tree tree, int node, Atomic value) {
        if (!value.isNaN()) {
            enter(tree, node, ValueKey.of(value));
        }
    }

    public void addComposite(Tree tree, int node, Sequence values) {
        enter(tree, node, Grouper.composite(Collation.CODEPOINT, values));
    }

    private void enter(Tree tree, int node, Object key) {
        NodeList list = nodes.get(key);
        if (list == null) {
            list = new NodeList();
            nodes.put(key, list);
        }
        if (list.size() == 0 || list.indexAt(list.size() - 1) != node || list.treeAt(list.size() - 1) != tree) {
            list.add(tree, node);
        }
    }

    /** The index of a key over the tree of a node, built on first use. */
    public static KeyIndex of(Run run, long key, Tree tree, int node) {
        if (tree.kind(0) != Kind.DOCUMENT) {
            throw new Fault(
                    "XTDE1270",
                    "key() needs a node in a document, but " + new Node(tree, node).typeName() + " is in none");
        }
        KeyIndex[] indexes = (KeyIndex[]) tree.keyIndexes();
        if (indexes == null) {
            indexes = new KeyIndex[run.program().declarations().keyCount()];
            tree.keepKeyIndexes(indexes);
        }
        KeyIndex index = indexes[(int) key];
        if (index == UNFINISHED) {
            throw new Fault("XTDE0640", "a key's definition depends on the key itself");
        }
        if (index == null) {
            indexes[(int) key] = UNFINISHED;
            try {
                KeyIndex built = new KeyIndex();
                run.program().indexKey(run, 0, key, tree, 0, built);
                index = built;
            } finally {
                indexes[(int) key] = index;
            }
        }
        return index;
    }

    /** The nodes with this value, in document order. */
    public Sequence find(String value) {
        return Sequence.ofNullable(nodes.get(value));
    }

    public Sequence findTyped(Atomic value) {
        return Sequence.ofNullable(nodes.get(ValueKey.of(value)));
    }

    public Sequence findComposite(Sequence values) {
        return Sequence.ofNullable(nodes.get(Grouper.composite(Collation.CODEPOINT, values)));
    }
}
