package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemType;

/**
 * Such as {@code element(e, xs:untyped)}. No tree is validated, so it passes the same nodes as the plain test; but in the
 * signature of a function it is the narrower type (XPath 3.1, 2.5.6.2).
 *
 * @param isTyped whether it names a type that not all nodes of its kind have
 */
public record AnnotatedType(NodeType node, boolean isTyped, boolean isNillable) implements ItemType {
    @Override
    public boolean matches(Item item) {
        return node.matches(item);
    }

    @Override
    public boolean isSubtypeOf(ItemType other) {
        return other instanceof AnnotatedType wider
                ? node.isSubtypeOf(wider.node) && (isTyped || !wider.isTyped) && (wider.isNillable || !isNillable)
                : node.isSubtypeOf(other);
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
