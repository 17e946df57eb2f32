package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.List;

/** The items of {@code xsl:merge} that have the same keys. */
public final class MergeGroup extends InternalItem {
    private final List<Merger.Entry> entries;

    MergeGroup(List<Merger.Entry> entries) {
        this.entries = entries;
    }

    /** Those of one source, or of all if its name is empty. */
    public Sequence members(String source) {
        ItemList members = new ItemList();
        for (Merger.Entry entry : entries) {
            if (source.isEmpty() || source.equals(entry.source())) {
                members.add(entry.item());
            }
        }
        return members;
    }

    public Sequence key() {
        ItemList key = new ItemList();
        for (Atomic part : entries.get(0).keys()) {
            key.addAll(Sequence.ofNullable(part));
        }
        return key;
    }
}
