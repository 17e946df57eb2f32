package dev.sinter.runtime.tree;

import java.util.Locale;

/** The axes of XPath, and three that only the compiler uses. */
public enum Axis {
    CHILD,
    DESCENDANT,
    DESCENDANT_OR_SELF,
    ATTRIBUTE,
    NAMESPACE,
    SELF,
    FOLLOWING,
    FOLLOWING_SIBLING,
    PARENT,
    ANCESTOR,
    ANCESTOR_OR_SELF,
    PRECEDING,
    PRECEDING_SIBLING,
    /** The node, then all before it but attributes and namespaces, nearest first: what {@code xsl:number} counts. */
    PRECEDING_OR_ANCESTOR_OR_SELF,
    /** The node and all within it, attributes and namespaces too: what a key indexes. */
    SUBTREE,
    /** The attributes and then the children, as {@code @*|node()} has them. */
    CONTENT;

    public boolean isReverse() {
        return switch (this) {
            case PARENT, ANCESTOR, ANCESTOR_OR_SELF, PRECEDING, PRECEDING_SIBLING, PRECEDING_OR_ANCESTOR_OR_SELF ->
                true;
            default -> false;
        };
    }

    /** The kind of node that a name test selects on this axis. */
    public int principalKind() {
        return this == ATTRIBUTE ? Kind.ATTRIBUTE : this == NAMESPACE ? Kind.NAMESPACE : Kind.ELEMENT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
