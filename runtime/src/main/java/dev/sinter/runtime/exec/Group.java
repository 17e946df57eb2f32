package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.List;

/** One group of {@code xsl:for-each-group}. */
public final class Group extends InternalItem {
    private final Sequence key;
    private final Sequence members;
    private int lastPosition;

    /** The key is empty if the groups are made by a pattern. */
    Group(Sequence key, Sequence population, int position) {
        this.key = key;
        this.members = population instanceof NodeList ? new NodeList() : new ItemList();
        add(population, position);
    }

    /** An item that has the same key twice is in the group once. */
    void add(Sequence population, int position) {
        if (position == lastPosition) {
            return;
        }
        lastPosition = position;
        if (population instanceof NodeList nodes) {
            ((NodeList) members).add(nodes.treeAt(position - 1), nodes.indexAt(position - 1));
        } else {
            ((ItemList) members).add(population.get(position - 1));
        }
    }

    public Sequence key() {
        return key;
    }

    public Sequence members() {
        return members;
    }

    /** A composite key, as the one member of an array. */
    public Sequence keys() {
        return ArrayItem.of(List.of(key));
    }
}
