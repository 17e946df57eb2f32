package dev.sinter.runtime.value;

/** Atomizes sequences, in which an array stands for any number of values (XPath 3.1, 2.4.2). */
public final class Atomization {
    private Atomization() {}

    /** The very same sequence if it has only atomic values. */
    public static Sequence of(Sequence items) {
        if (items instanceof Item item && !item.isArray()) {
            return item.atomize();
        }
        int size = items.size();
        int atomic = 0;
        while (atomic < size && items.get(atomic) instanceof Atomic) {
            atomic++;
        }
        if (atomic == size) {
            return items;
        }
        ItemList values = new ItemList();
        addFlat(items, true, values);
        return values;
    }

    /** As {@code array:flatten}; the very same sequence if it has no array. */
    public static Sequence flatten(Sequence items) {
        if (!items.hasArray()) {
            return items;
        }
        ItemList flat = new ItemList();
        addFlat(items, false, flat);
        return flat;
    }

    private static void addFlat(Sequence items, boolean atomizes, ItemList flat) {
        for (int i = 0, size = items.size(); i < size; i++) {
            Item item = items.get(i);
            if (item instanceof ArrayItem array) {
                for (int member = 0; member < array.count(); member++) {
                    addFlat(array.member(member), atomizes, flat);
                }
            } else {
                flat.add(atomizes ? item.atomize() : item);
            }
        }
    }
}
