package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;

/** The values that an aggregate function has not yet been given. From time to time, its result takes their place. */
public final class Total {
    private static final int BATCH = 1024;

    private ItemList values = new ItemList();
    private int limit = BATCH;
    private long count;

    private Total() {}

    public static Total empty() {
        return new Total();
    }

    /** Returns whether it is time to {@link #replace} the values. */
    public boolean add(Item value) {
        values.add(value);
        count++;
        return values.size() >= limit;
    }

    public void replace(Sequence result) {
        values = new ItemList();
        values.addAll(result);
        limit = 2 * result.size() + BATCH;
    }

    public Sequence values() {
        return values;
    }

    /** Of all that were ever added. */
    public long count() {
        return count;
    }
}
