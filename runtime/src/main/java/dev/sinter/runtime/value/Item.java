package dev.sinter.runtime.value;

/** An item, which is also the sequence that holds it alone. */
public abstract class Item extends Sequence {
    @Override
    public final int size() {
        return 1;
    }

    @Override
    public final Item get(int index) {
        return this;
    }

    @Override
    public abstract boolean isTrue();

    public boolean isNode() {
        return false;
    }

    public boolean isArray() {
        return false;
    }

    @Override
    public final boolean hasArray() {
        return isArray();
    }

    /** As {@code fn:string}. */
    public abstract String string();

    /** As {@code fn:number}: NaN where the item is not a number. */
    public abstract double number();

    /** The one atomic value of this item. An array may have any number; for those there is {@link Atomization}. */
    public abstract Atomic atomize();

    /** The item's type in the words of an error message, such as {@code xs:string} or {@code element(a)}. */
    public abstract String typeName();
}
