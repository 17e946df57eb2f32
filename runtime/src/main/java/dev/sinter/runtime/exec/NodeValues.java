package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;

/** What generated code does with a node that may be absent: {@link Tree#NO_NODE}, whose tree may be null. */
public final class NodeValues {
    private NodeValues() {}

    public static String string(Tree tree, int node) {
        return node < 0 ? "" : tree.string(node);
    }

    public static double number(Tree tree, int node) {
        return node < 0 ? Double.NaN : tree.number(node);
    }

    /** Whether the node's string value is this text. ASCII is compared in place. */
    public static boolean hasString(Tree tree, int node, String text) {
        int holder = tree.valueHolder(node);
        if (holder == Tree.NO_NODE) {
            return tree.string(node).equals(text);
        }
        byte[] utf8 = tree.text();
        int start = tree.valueStart(holder);
        int length = tree.valueEnd(holder) - start;
        if (length < text.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != utf8[start + i]) {
                return c >= 0x80 && tree.string(node).equals(text);
            }
        }
        return length == text.length();
    }

    public static void writeText(Output out, Tree tree, int node) {
        if (node < 0) {
            out.text("");
        } else {
            out.text(tree, node);
        }
    }

    public static void writeAttribute(Output out, Name name, Tree tree, int node) {
        if (node < 0) {
            out.attribute(name, "");
        } else {
            out.attribute(name, tree, node);
        }
    }

    /** The root of a path that starts with a slash. */
    public static Tree document(Tree tree, int node) {
        if (tree.kind(0) != Kind.DOCUMENT) {
            throw new Fault("XPDY0050", "'/' needs a document, but " + new Node(tree, node).typeName() + " is in none");
        }
        return tree;
    }

    /** Whether two nodes of one tree have the same kind and name. */
    public static boolean isAlike(Tree tree, int node, Tree sameTree, int other) {
        return tree.tag(node) == sameTree.tag(other);
    }

    public static Tree root(Tree tree, int node) {
        return tree;
    }
}
