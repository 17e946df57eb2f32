package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Name;
import java.util.Arrays;

/** Numbers distinct names from 0, in the order of their arrival. Open addressing, so a lookup allocates nothing. */
final class NameIndex {
    private Name[] names = new Name[16];

    /** Each name's number plus one; 0 is a free slot. */
    private int[] slots = new int[32];

    private int size;

    int size() {
        return size;
    }

    Name get(int number) {
        return names[number];
    }

    /** The name's number, or -1. */
    int find(Name name) {
        return slots[slotOf(name)] - 1;
    }

    /** The name's number, which is new if the name is. */
    int add(Name name) {
        int slot = slotOf(name);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        names[size++] = name;
        slots[slot] = size;
        if (size == names.length) {
            grow();
        }
        return size - 1;
    }

    private int slotOf(Name name) {
        int mask = slots.length - 1;
        int slot = ((name.hashCode() * 0x9E3779B9) >>> 12) & mask;
        while (slots[slot] != 0 && !names[slots[slot] - 1].equals(name)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        names = Arrays.copyOf(names, size * 2);
        slots = new int[size * 4];
        for (int number = 0; number < size; number++) {
            slots[slotOf(names[number])] = number + 1;
        }
    }
}
