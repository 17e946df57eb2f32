package dev.sinter.runtime.exec;

/**
 * The URIs that a run has written. A stylesheet that splits a large source writes millions, so each is kept as a hash of 64
 * bits. Among a million, the odds that two are taken for one, which is an error, are one in thirty million.
 */
final class ResultUris {
    private static final long FREE = 0;

    private long[] hashes = new long[16];
    private int count;

    /** Returns whether the URI is new. */
    boolean add(String uri) {
        long hash = hashOf(uri);
        int slot = slotOf(hash);
        if (hashes[slot] != FREE) {
            return false;
        }
        hashes[slot] = hash;
        if (++count > hashes.length / 4 * 3) {
            grow();
        }
        return true;
    }

    boolean contains(String uri) {
        return hashes[slotOf(hashOf(uri))] != FREE;
    }

    private int slotOf(long hash) {
        int mask = hashes.length - 1;
        int slot = (int) hash & mask;
        while (hashes[slot] != FREE && hashes[slot] != hash) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] old = hashes;
        hashes = new long[2 * old.length];
        for (long hash : old) {
            if (hash != FREE) {
                hashes[slotOf(hash)] = hash;
            }
        }
    }

    /** Each character is mixed into all the bits before the next is taken. */
    private static long hashOf(String uri) {
        long hash = uri.length();
        for (int i = 0; i < uri.length(); i++) {
            hash = (hash ^ uri.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
            hash ^= hash >>> 32;
        }
        return hash == FREE ? 1 : hash;
    }
}
