package dev.sinter.runtime.value;

/** An item type as a run tests it. */
public interface ItemType {
    boolean matches(Item item);
}
