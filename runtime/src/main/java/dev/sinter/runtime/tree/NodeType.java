package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A node test.
 *
 * @param kinds a bit for each {@link Kind} that passes
 * @param uri null for any namespace
 * @param local null for any local name
 */
public record NodeType(
        int kinds, @Nullable String uri, @Nullable String local) implements ItemType {
    public static final NodeType ANY = new NodeType((1 << Kind.COUNT) - 1, null, null);

    public static NodeType of(int kind) {
        return new NodeType(1 << kind, null, null);
    }

    public boolean isNameless() {
        return uri == null && local == null;
    }

    /** The one name that passes, if there is only one. */
    public @Nullable Name name() {
        return uri == null || local == null ? null : new Name("", uri, local);
    }

    public boolean admits(Tree tree, int node) {
        return ((kinds >> tree.kind(node)) & 1) != 0
                && (uri == null || uri.equals(tree.name(node).uri()))
                && (local == null || local.equals(tree.name(node).local()));
    }

    @Override
    public boolean matches(Item item) {
        return item instanceof Node node && admits(node.tree(), node.index());
    }

    @Override
    public boolean plainlyMatches(Sequence items) {
        return kinds == ANY.kinds && isNameless() && items instanceof NodeList;
    }

    @Override
    public boolean isSubtypeOf(ItemType other) {
        return other instanceof NodeType wider
                && (kinds & ~wider.kinds) == 0
                && (wider.uri == null || wider.uri.equals(uri))
                && (wider.local == null || wider.local.equals(local));
    }

    @Override
    public String toString() {
        if (kinds == ANY.kinds) {
            return "node()";
        }
        String space = uri == null ? "*:" : uri.isEmpty() ? "" : "Q{" + uri + "}";
        String name = isNameless() ? "" : space + (local == null ? "*" : local);
        StringJoiner text = new StringJoiner("|");
        for (int kind = 0; kind < Kind.COUNT; kind++) {
            if (((kinds >> kind) & 1) != 0) {
                text.add(Kind.keyword(kind) + "(" + name + ")");
            }
        }
        return text.toString();
    }
}
