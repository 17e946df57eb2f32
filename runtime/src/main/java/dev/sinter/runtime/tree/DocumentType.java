package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemType;

/** {@code document-node(element(...))}: a document with one element, which passes a test, and no text. */
public record DocumentType(NodeType element) implements ItemType {
    @Override
    public boolean matches(Item item) {
        if (!(item instanceof Node node) || node.tree().kind(node.index()) != Kind.DOCUMENT) {
            return false;
        }
        Tree tree = node.tree();
        int elements = 0;
        for (int child = 1; child < tree.size(); child = tree.end(child)) {
            int kind = tree.kind(child);
            if (kind == Kind.TEXT || (kind == Kind.ELEMENT && !element.admits(tree, child))) {
                return false;
            }
            elements += kind == Kind.ELEMENT ? 1 : 0;
        }
        return elements == 1;
    }

    @Override
    public String toString() {
        return "document-node(" + element + ")";
    }

    @Override
    public boolean isSubtypeOf(ItemType other) {
        return other instanceof DocumentType wider
                ? element.isSubtypeOf(wider.element)
                : NodeType.of(Kind.DOCUMENT).isSubtypeOf(other);
    }
}
