package dev.sinter.runtime.value;

/** An item type as a run tests it. */
public interface ItemType {
    boolean matches(Item item);

    /** Whether every item is known to match without a look at each. */
    default boolean plainlyMatches(Sequence items) {
        return false;
    }

    /** XPath 3.1, 2.5.6.2. */
    default boolean isSubtypeOf(ItemType other) {
        return equals(other);
    }
}
