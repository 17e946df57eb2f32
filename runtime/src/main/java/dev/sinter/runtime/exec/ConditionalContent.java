package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Sequence;

/** The two notions of emptiness in conditional content construction (XSLT 3.0, 8.4). */
public final class ConditionalContent {
    private ConditionalContent() {}

    /** As {@code xsl:where-populated}. */
    public static Sequence populated(Sequence items) {
        ItemList kept = new ItemList();
        for (int i = 0; i < items.size(); i++) {
            if (!isDeemedEmpty(items.get(i))) {
                kept.add(items.get(i));
            }
        }
        return kept;
    }

    private static boolean isDeemedEmpty(Item item) {
        if (item instanceof Node node) {
            int kind = node.tree().kind(node.index());
            return (kind == Kind.DOCUMENT || kind == Kind.ELEMENT)
                    ? isChildless(node)
                    : node.string().isEmpty();
        } else if (item instanceof ArrayItem array) {
            return populated(Atomization.flatten(array)).size() == 0;
        }
        return item instanceof MapItem map ? map.count() == 0 : isEmptyValue(item);
    }

    /** Whether the items would trigger {@code xsl:on-empty}. */
    public static boolean isVacuous(Sequence items) {
        for (int i = 0; i < items.size(); i++) {
            if (!isVacuousItem(items.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isVacuousItem(Item item) {
        if (item instanceof Node node) {
            int kind = node.tree().kind(node.index());
            return kind == Kind.DOCUMENT
                    ? isChildless(node)
                    : kind == Kind.TEXT && node.string().isEmpty();
        }
        return item instanceof ArrayItem array ? isVacuous(Atomization.flatten(array)) : isEmptyValue(item);
    }

    private static boolean isEmptyValue(Item item) {
        return item instanceof Atomic && item.string().isEmpty();
    }

    private static boolean isChildless(Node node) {
        return node.tree().firstChild(node.index()) == node.tree().end(node.index());
    }
}
