package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.XmlChars;
import java.util.HashMap;
import java.util.Map;

/** Finds the attributes that are IDs: {@code xml:id}, and those that a DTD declares. */
final class Identifiers {
    private Identifiers() {}

    static Map<String, Integer> index(Tree tree) {
        Map<String, Integer> elements = new HashMap<>();
        for (int node = 1; node < tree.size(); node++) {
            if (tree.kind(node) == Kind.ATTRIBUTE
                    && (isDeclared(tree, node) || tree.name(node).isXmlId())) {
                elements.putIfAbsent(XmlChars.trim(tree.string(node)), tree.parent(node));
            }
        }
        return elements;
    }

    static boolean isDeclared(Tree tree, int attribute) {
        return tree.annotations != null && tree.annotations.ids.get(attribute);
    }
}
