package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Sequence;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** As {@code map:merge}. Merging a small map and a large one, in either order, costs only as much as the small one. */
final class MapMerger {
    /** A later map that is smaller than this never changes places with what has been merged, so the order holds. */
    private static final int LARGE = 64;

    private final String duplicates;

    /** The combined values, which are the merger's own and so may still grow. */
    private final Set<Sequence> combined = Collections.newSetFromMap(new IdentityHashMap<>(2));

    private MapMerger(String duplicates) {
        this.duplicates = duplicates;
    }

    static MapItem merge(Sequence maps, String duplicates) {
        MapMerger merger = new MapMerger(duplicates);
        MapItem merged = MapItem.NONE;
        for (int i = 0, size = maps.size(); i < size; i++) {
            MapItem next = (MapItem) maps.get(i);
            boolean swaps = merged.count() == 0 || next.count() > Math.max(LARGE, merged.count());
            merged = swaps ? merger.add(next, merged, true) : merger.add(merged, next, false);
        }
        return merged;
    }

    private MapItem add(MapItem base, MapItem more, boolean moreIsEarlier) {
        MapItem merged = base;
        for (MapEntry entry : more.entries()) {
            Sequence there = merged.find(entry.key());
            if (there == null || duplicates.equals(moreIsEarlier ? "use-first" : "use-last")) {
                merged = merged.put(entry.key(), entry.value());
            } else if (duplicates.equals("combine")) {
                merged = merged.put(
                        entry.key(), moreIsEarlier ? combine(entry.value(), there) : combine(there, entry.value()));
            } else if (duplicates.equals("reject")) {
                throw new Fault("FOJS0003", "two of the maps have the key \"" + entry.key() + "\"");
            }
        }
        return merged;
    }

    private Sequence combine(Sequence earlier, Sequence later) {
        if (earlier instanceof ItemList own && combined.contains(own)) {
            own.addAll(later);
            return own;
        }
        ItemList both = new ItemList();
        both.addAll(earlier);
        both.addAll(later);
        combined.add(both);
        return both;
    }
}
