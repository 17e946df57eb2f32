package dev.sinter.runtime.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A persistent table of map entries. Each level branches on five bits of the hash, and a change copies only the path
 * to its entry. Below the last level, entries whose hashes are equal lie in a plain list.
 */
final class HashTrie {
    static final HashTrie EMPTY = new HashTrie(0, new Object[0]);

    private static final int BITS = 5;

    /** A bit for each branch that has a slot. */
    private final int branches;

    /** Each is an entry or a trie. */
    private final Object[] slots;

    private HashTrie(int branches, Object[] slots) {
        this.branches = branches;
        this.slots = slots;
    }

    private static int branch(int hash, int shift) {
        return shift < Integer.SIZE ? 1 << (hash >>> shift) : 0;
    }

    /** The slot for a key, or the complement of the place where that slot would go. */
    private int slot(Atomic key, int hash, int shift) {
        int branch = branch(hash, shift);
        if (branch != 0) {
            int index = Integer.bitCount(branches & (branch - 1));
            return (branches & branch) == 0 ? ~index : index;
        }
        for (int i = 0; i < slots.length; i++) {
            if (((MapEntry) slots[i]).has(key, hash)) {
                return i;
            }
        }
        return ~slots.length;
    }

    @Nullable
    MapEntry find(Atomic key, int hash) {
        HashTrie level = this;
        for (int shift = 0; ; shift += BITS) {
            int index = level.slot(key, hash, shift);
            if (index < 0) {
                return null;
            }
            if (level.slots[index] instanceof MapEntry entry) {
                return entry.has(key, hash) ? entry : null;
            }
            level = (HashTrie) level.slots[index];
        }
    }

    HashTrie with(MapEntry entry, int shift) {
        int index = slot(entry.key(), entry.hash, shift);
        if (index < 0) {
            Object[] more = Arrays.copyOf(slots, slots.length + 1);
            System.arraycopy(slots, ~index, more, ~index + 1, slots.length - ~index);
            more[~index] = entry;
            return new HashTrie(branches | branch(entry.hash, shift), more);
        }
        if (slots[index] instanceof HashTrie below) {
            return replace(index, below.with(entry, shift + BITS));
        }
        MapEntry there = (MapEntry) slots[index];
        return replace(
                index,
                there.has(entry.key(), entry.hash)
                        ? entry
                        : EMPTY.with(there, shift + BITS).with(entry, shift + BITS));
    }

    /** The entry must be one of this trie's. */
    HashTrie without(MapEntry entry, int shift) {
        int index = slot(entry.key(), entry.hash, shift);
        if (slots[index] instanceof HashTrie below) {
            HashTrie rest = below.without(entry, shift + BITS);
            if (rest.slots.length > 0) {
                return replace(index, rest);
            }
        }
        Object[] fewer = Arrays.copyOf(slots, slots.length - 1);
        System.arraycopy(slots, index + 1, fewer, index, fewer.length - index);
        return new HashTrie(branches & ~branch(entry.hash, shift), fewer);
    }

    private HashTrie replace(int index, Object slot) {
        Object[] changed = slots.clone();
        changed[index] = slot;
        return new HashTrie(branches, changed);
    }

    /** Puts the entries into an array from an index on, and returns the index after them. */
    int copyTo(MapEntry[] entries, int start) {
        int next = start;
        for (Object slot : slots) {
            if (slot instanceof HashTrie below) {
                next = below.copyTo(entries, next);
            } else {
                entries[next++] = (MapEntry) slot;
            }
        }
        return next;
    }
}
