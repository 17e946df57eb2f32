package dev.sinter.faults;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Namespaces;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;

/** All that a tree holds, a line for each node. */
public final class TreeListing {
    private TreeListing() {}

    public static List<String> of(Tree tree) {
        return IntStream.range(0, tree.size())
                .mapToObj(node -> line(tree, node))
                .toList();
    }

    /** The same for texts that differ only in how they escape, and in the order of attributes and namespaces. */
    static List<String> unordered(String xml) {
        return of(parse(new StreamSource(new StringReader(xml)))).stream()
                .sorted()
                .toList();
    }

    static Tree parse(Source source) {
        return Compilation.NO_RESOURCES.parse(source, new Forest(Vocabulary.NONE, SpaceRules.NONE));
    }

    private static String line(Tree tree, int node) {
        int kind = tree.kind(node);
        String place = tree.parent(node) + (tree.isAttached(node) ? "" : "/" + node + ".." + tree.end(node));
        Object content =
                kind == Kind.ELEMENT ? bindings(tree.namespaces(node)) : kind == Kind.DOCUMENT ? "" : tree.string(node);
        return place + " " + Kind.keyword(kind) + " " + tree.name(node).lexical() + " "
                + tree.name(node).clark() + " '" + content + "'";
    }

    private static List<String> bindings(Namespaces namespaces) {
        return IntStream.range(0, namespaces.size())
                .mapToObj(i -> namespaces.prefix(i) + "=" + namespaces.uri(i))
                .sorted()
                .toList();
    }
}
