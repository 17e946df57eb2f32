package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Functions that copy nodes (XSLT 3.0, 18.3 and 18.4). */
public final class CopyFunctions {
    private CopyFunctions() {}

    @Function("fn:copy-of($items as item()* := .) as item()*")
    public static Sequence copyOf(Run run, Sequence items) {
        ItemList copies = new ItemList();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            copies.add(item instanceof Node node ? copy(run, node, List.of()) : item);
        }
        return copies;
    }

    @Function("fn:snapshot($items as item()* := .) as item()*")
    public static Sequence snapshot(Run run, Sequence items) {
        ItemList copies = new ItemList();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            copies.add(item instanceof Node node ? copy(run, node, ancestorsOf(node)) : item);
        }
        return copies;
    }

    /** The root comes first. */
    private static List<Integer> ancestorsOf(Node node) {
        List<Integer> ancestors = new ArrayList<>();
        for (int at = node.index(); at != 0; ) {
            at = node.tree().parent(at);
            ancestors.add(at);
        }
        Collections.reverse(ancestors);
        return ancestors;
    }

    /** A deep copy, within copies of these ancestors that have their attributes but no other children. */
    private static Node copy(Run run, Node node, List<Integer> ancestors) {
        Tree tree = node.tree();
        SequenceOutput out = new SequenceOutput(run.forest(), "");
        for (int ancestor : ancestors) {
            startAncestor(out, tree, ancestor);
        }
        boolean isCopiedWithParent = !ancestors.isEmpty() && tree.isAttached(node.index());
        if (!isCopiedWithParent) {
            out.copy(tree, node.index(), true);
        }
        for (int i = ancestors.size() - 1; i >= 0; i--) {
            out.endCopy(tree, ancestors.get(i));
        }
        Tree copy = ((Node) out.finish().get(0)).tree();
        int at = 0;
        for (int steps = ancestors.size() - (isCopiedWithParent ? 1 : 0); steps > 0; steps--) {
            at = copy.firstChild(at);
        }
        while (copy.kind(at) != tree.kind(node.index()) || !copy.name(at).equals(tree.name(node.index()))) {
            at++;
        }
        return new Node(copy, at);
    }

    private static void startAncestor(SequenceOutput out, Tree tree, int ancestor) {
        out.startCopy(tree, ancestor, true);
        if (tree.kind(ancestor) == Kind.ELEMENT) {
            out.withholdNamespaces();
            for (int at = ancestor + 1, end = tree.firstChild(ancestor); at < end; at++) {
                if (tree.kind(at) == Kind.ATTRIBUTE) {
                    out.copy(tree, at, true);
                }
            }
        }
    }
}
