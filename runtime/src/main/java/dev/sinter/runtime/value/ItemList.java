package dev.sinter.runtime.value;

import java.util.Arrays;

/** A sequence of any items. It grows while its maker owns it, and never after. */
public final class ItemList extends Sequence {
    private Item[] items;
    private int size;
    private boolean hasArray;

    public ItemList() {
        items = new Item[8];
    }

    public void add(Item item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size * 2);
        }
        items[size++] = item;
        hasArray |= item.isArray();
    }

    public void addAll(Sequence sequence) {
        for (int i = 0, count = sequence.size(); i < count; i++) {
            add(sequence.get(i));
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Item get(int index) {
        return items[index];
    }

    @Override
    public boolean hasArray() {
        return hasArray;
    }
}
