package dev.sinter.runtime.value;

/** A view of consecutive items of a sequence, so that recursion over a head and a tail copies nothing. */
public final class Slice extends Sequence {
    private final Sequence items;
    private final int start;
    private final int size;

    private Slice(Sequence items, int start, int size) {
        this.items = items;
        this.start = start;
        this.size = size;
    }

    /** The items from an index of 0 or more up to, but without, an index of at most the size. */
    public static Sequence of(Sequence items, int start, int end) {
        if (start >= end) {
            return EMPTY;
        }
        if (end - start == items.size()) {
            return items;
        }
        return items instanceof Slice slice
                ? new Slice(slice.items, slice.start + start, end - start)
                : new Slice(items, start, end - start);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Item get(int index) {
        return items.get(start + index);
    }

    @Override
    public boolean hasArray() {
        if (!items.hasArray()) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (get(i).isArray()) {
                return true;
            }
        }
        return false;
    }
}
