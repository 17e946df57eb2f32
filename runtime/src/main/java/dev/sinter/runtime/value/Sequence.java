package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import org.jspecify.annotations.Nullable;

/** An immutable, flat sequence of items. A class, not an interface, because the JVM dispatches on those faster. */
public abstract class Sequence {
    public static final Sequence EMPTY = new Empty();

    public abstract int size();

    /** The item at an index counted from 0. */
    public abstract Item get(int index);

    public final @Nullable Item first() {
        return size() == 0 ? null : get(0);
    }

    /** Whether an item is an array. A kind of sequence that can hold one overrides this. */
    public boolean hasArray() {
        return false;
    }

    /** The effective boolean value (XPath 3.1, 2.4.3). */
    public boolean isTrue() {
        int size = size();
        if (size == 0) {
            return false;
        }
        Item first = get(0);
        if (size > 1 && !first.isNode()) {
            throw new Fault("FORG0006", "a sequence of several items is true or false only if it starts with a node");
        }
        return first.isTrue();
    }

    public static Sequence ofNullable(@Nullable Sequence sequence) {
        return sequence == null ? EMPTY : sequence;
    }

    private static final class Empty extends Sequence {
        @Override
        public int size() {
            return 0;
        }

        @Override
        public Item get(int index) {
            throw new IndexOutOfBoundsException(index);
        }
    }
}
