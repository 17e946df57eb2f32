package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;

/** Stands for the population of a {@link Grouper} while that is streamed, when only its latest item is asked for. */
public final class LatestItem extends Sequence {
    private Sequence item = EMPTY;

    private LatestItem() {}

    public static Sequence none() {
        return new LatestItem();
    }

    public static void offer(Sequence population, Item item) {
        ((LatestItem) population).item = item;
    }

    @Override
    public int size() {
        return item.size();
    }

    @Override
    public Item get(int index) {
        return item.get(0);
    }
}
