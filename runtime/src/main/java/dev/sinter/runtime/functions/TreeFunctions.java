package dev.sinter.runtime.functions;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Functions on the places of nodes in their trees (Functions and Operators 3.1, 13 and 14.5). */
public final class TreeFunctions {
    private TreeFunctions() {}

    @Function("fn:path($node as node()? := .) as xs:string?")
    public static @Nullable String path(@Nullable Tree tree, int node) {
        if (tree == null || node == Tree.NO_NODE) {
            return null;
        }
        Deque<String> steps = new ArrayDeque<>();
        for (int at = node; at != 0; at = tree.parent(at)) {
            steps.push(step(tree, at));
        }
        boolean isDocument = tree.kind(0) == Kind.DOCUMENT;
        steps.push(isDocument ? "" : "Q{" + Name.FUNCTIONS_URI + "}root()");
        return isDocument && node == 0 ? "/" : String.join("/", steps);
    }

    private static String step(Tree tree, int node) {
        Name name = tree.name(node);
        String qualified = "Q{" + name.uri() + "}" + name.local();
        int kind = tree.kind(node);
        if (kind == Kind.ATTRIBUTE) {
            return "@" + (name.uri().isEmpty() ? name.local() : qualified);
        } else if (kind == Kind.NAMESPACE) {
            return "namespace::"
                    + (name.local().isEmpty() ? "*[Q{" + Name.FUNCTIONS_URI + "}local-name()=\"\"]" : name.local());
        }
        int position = 1;
        for (int at = tree.previousSibling(node); at != Tree.NO_NODE; at = tree.previousSibling(at)) {
            position += tree.tag(at) == tree.tag(node) ? 1 : 0;
        }
        return (kind == Kind.ELEMENT ? qualified : Kind.keyword(kind) + "(" + name.local() + ")") + "[" + position
                + "]";
    }

    @Function("fn:innermost($nodes as node()*) as node()*")
    public static Sequence innermost(Sequence nodes) {
        Sequence sorted = Nodes.inDocumentOrder(nodes);
        NodeList kept = new NodeList();
        for (int i = 0; i < sorted.size(); i++) {
            if (i + 1 == sorted.size() || !contains(sorted, i, i + 1)) {
                kept.add(Nodes.treeAt(sorted, i), Nodes.indexAt(sorted, i));
            }
        }
        return kept;
    }

    @Function("fn:outermost($nodes as node()*) as node()*")
    public static Sequence outermost(Sequence nodes) {
        Sequence sorted = Nodes.inDocumentOrder(nodes);
        NodeList kept = new NodeList();
        for (int i = 0, outer = 0; i < sorted.size(); i++) {
            if (i == 0 || !contains(sorted, outer, i)) {
                kept.add(Nodes.treeAt(sorted, i), Nodes.indexAt(sorted, i));
                outer = i;
            }
        }
        return kept;
    }

    private static boolean contains(Sequence sorted, int earlier, int later) {
        Tree tree = Nodes.treeAt(sorted, earlier);
        return tree == Nodes.treeAt(sorted, later)
                && Nodes.indexAt(sorted, later) < tree.end(Nodes.indexAt(sorted, earlier));
    }

    @Function("fn:idref($ids as xs:string*, $node as node() := .) as node()*")
    public static Sequence idref(Sequence ids, Tree tree, int node) {
        DocumentFunctions.requireDocument(tree, "idref", "FODC0001");
        Set<String> wanted = new HashSet<>();
        for (int i = 0; i < ids.size(); i++) {
            wanted.add(XmlChars.trim(ids.get(i).string()));
        }
        NodeList found = new NodeList();
        for (int at = tree.nextReference(0); at != Tree.NO_NODE; at = tree.nextReference(at + 1)) {
            if (!Collections.disjoint(wanted, Whitespace.tokens(tree.string(at)))) {
                found.add(tree, at);
            }
        }
        return found;
    }
}
