package dev.sinter.runtime.functions;

import dev.sinter.runtime.input.BaseUris;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.StringValue;
import org.jspecify.annotations.Nullable;

/** Accessors and functions on nodes (Functions and Operators 3.1, 2 and 13). */
public final class NodeFunctions {
    private static final Name XML_LANG = new Name("xml", Name.XML_URI, "lang");

    private NodeFunctions() {}

    private static Name nameOf(@Nullable Tree tree, int node) {
        return tree == null || node == Tree.NO_NODE ? Name.NONE : tree.name(node);
    }

    @Function("fn:name($node as node()? := .) as xs:string")
    public static String name(@Nullable Tree tree, int node) {
        return nameOf(tree, node).lexical();
    }

    @Function("fn:local-name($node as node()? := .) as xs:string")
    public static String localName(@Nullable Tree tree, int node) {
        return nameOf(tree, node).local();
    }

    @Function("fn:namespace-uri($node as node()? := .) as xs:anyURI")
    public static String namespaceUri(@Nullable Tree tree, int node) {
        return nameOf(tree, node).uri();
    }

    @Function("fn:node-name($node as node()? := .) as xs:QName?")
    public static @Nullable Item nodeName(@Nullable Tree tree, int node) {
        Name name = nameOf(tree, node);
        return name.local().isEmpty() ? null : QNameValue.of(name);
    }

    @Function("fn:nilled($node as node()? := .) as xs:boolean?")
    public static @Nullable Item nilled(@Nullable Tree tree, int node) {
        return tree != null && node != Tree.NO_NODE && tree.kind(node) == Kind.ELEMENT ? BooleanValue.FALSE : null;
    }

    @Function("fn:base-uri($node as node()? := .) as xs:anyURI?")
    public static @Nullable Item baseUri(@Nullable Tree tree, int node) {
        return tree == null || node == Tree.NO_NODE ? null : uriOrNothing(BaseUris.of(tree, node));
    }

    @Function("fn:document-uri($node as node()? := .) as xs:anyURI?")
    public static @Nullable Item documentUri(@Nullable Tree tree, int node) {
        return tree == null || node != 0 ? null : uriOrNothing(tree.origin().documentUri());
    }

    private static @Nullable Item uriOrNothing(String uri) {
        return uri.isEmpty() ? null : StringValue.uri(uri);
    }

    @Function("fn:lang($language as xs:string?, $node as node() := .) as xs:boolean")
    public static boolean lang(String language, Tree tree, int node) {
        for (int at = node; at != Tree.NO_NODE; at = tree.parent(at)) {
            int attribute = tree.attribute(at, XML_LANG);
            if (attribute != Tree.NO_NODE) {
                String declared = tree.string(attribute);
                int length = language.length();
                return declared.regionMatches(true, 0, language, 0, length)
                        && (declared.length() == length || declared.charAt(length) == '-');
            }
        }
        return false;
    }

    @Function("fn:root($node as node()? := .) as node()?")
    public static @Nullable Item root(@Nullable Tree tree, int node) {
        return tree == null || node == Tree.NO_NODE ? null : new Node(tree, 0);
    }

    @Function("fn:has-children($node as node()? := .) as xs:boolean")
    public static boolean hasChildren(@Nullable Tree tree, int node) {
        return tree != null && node != Tree.NO_NODE && tree.firstChild(node) < tree.end(node);
    }

    @Function("fn:generate-id($node as node()? := .) as xs:string")
    public static String generateId(@Nullable Tree tree, int node) {
        return tree == null || node == Tree.NO_NODE ? "" : "d" + tree.number() + "n" + tree.ordinal(node);
    }
}
