package dev.sinter.runtime.exec;

import dev.sinter.runtime.exec.sort.SortRule;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the groups of {@code xsl:merge} (XSLT 3.0, 15), as it is told of each input, item and key in turn. */
public final class Merger {
    record Entry(String source, Item item, List<@Nullable Atomic> keys) {}

    private final List<SortRule> rules = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private int inputStart;

    private Merger() {}

    public static Merger empty() {
        return new Merger();
    }

    /** Every source must have the same rule for a key. */
    public void rule(long key, SortRule rule) {
        if (key == rules.size()) {
            rules.add(rule);
        } else if (!rules.get((int) key).isSameAs(rule)) {
            throw new Fault("XTDE2210", "merge key " + (key + 1) + " must have the same attributes in each source");
        }
    }

    public void add(String source, Item item) {
        entries.add(new Entry(source, item, new ArrayList<>(rules.size())));
    }

    /** The next key of the last item. */
    public void addKey(Sequence value) {
        List<@Nullable Atomic> keys = entries.get(entries.size() - 1).keys;
        keys.add(rules.get(keys.size()).keyOf(value));
    }

    public void endInput(boolean mustBeSorted) {
        for (int i = inputStart + 1; mustBeSorted && i < entries.size(); i++) {
            if (compare(entries.get(i - 1), entries.get(i)) > 0) {
                int position = i - inputStart + 1;
                throw new Fault("XTDE2220", "item " + position + " of an input of xsl:merge is out of order");
            }
        }
        inputStart = entries.size();
    }

    /** Each is a {@link MergeGroup}. The JDK's sort is stable, and merges runs that are sorted already. */
    public Sequence groups() {
        entries.sort(this::compare);
        ItemList groups = new ItemList();
        int start = 0;
        for (int end = 1; end <= entries.size(); end++) {
            if (end == entries.size() || compare(entries.get(start), entries.get(end)) != 0) {
                groups.add(new MergeGroup(entries.subList(start, end)));
                start = end;
            }
        }
        return groups;
    }

    private int compare(Entry left, Entry right) {
        int order = 0;
        for (int key = 0; order == 0 && key < rules.size(); key++) {
            order = rules.get(key).compare(left.keys.get(key), right.keys.get(key), "XTTE2230");
        }
        return order;
    }
}
