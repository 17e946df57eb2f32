package dev.sinter.runtime.exec.sort;

import java.util.Arrays;
import java.util.List;

/**
 * Orders the indexes of items by their columns, stably. It sorts by one word at a time, and reads a further word only
 * for items that tie, so no comparison calls out and most minor keys are never looked at.
 */
final class Permutation {
    /** Below this length, insertion beats the counting passes of a radix sort. */
    private static final int SHORT = 64;

    private static final int RADIX = 1 << Byte.SIZE;

    private final List<Column> columns;
    private final int[] order;
    private final long[] words;
    private final int[] spareOrder;
    private final long[] spareWords;
    private final int[] counts;

    /** Ranges still to sort, as start, end, column and depth. Not the call stack, as long strings go deep. */
    private int[] pending = new int[16];

    private int pendingSize;

    private Permutation(List<Column> columns, int size) {
        this.columns = columns;
        order = new int[size];
        words = new long[size];
        spareOrder = new int[size < SHORT ? 0 : size];
        spareWords = new long[spareOrder.length];
        counts = new int[size < SHORT ? 0 : RADIX];
        for (int i = 0; i < size; i++) {
            order[i] = i;
        }
    }

    static int[] of(List<Column> columns, int size) {
        for (Column column : columns) {
            column.settle();
        }
        Permutation permutation = new Permutation(columns, size);
        permutation.sort(0, size, 0, 0);
        while (permutation.pendingSize > 0) {
            int at = permutation.pendingSize -= 4;
            int[] next = permutation.pending;
            permutation.sort(next[at], next[at + 1], next[at + 2], next[at + 3]);
        }
        return permutation.order;
    }

    private void sort(int start, int end, int key, int depth) {
        Column column = columns.get(key);
        long differing = 0;
        for (int i = start; i < end; i++) {
            words[i] = column.word(order[i], depth);
            differing |= words[i] ^ words[start];
        }
        if (end - start < SHORT) {
            insert(start, end);
        } else {
            for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
                if (digit(differing, shift) != 0) {
                    distribute(start, end, shift);
                }
            }
        }
        for (int from = start, to; from < end; from = to) {
            to = from + 1;
            while (to < end && words[to] == words[from]) {
                to++;
            }
            if (to - from > 1 && column.continuesAfter(words[from])) {
                postpone(from, to, key, depth + 1);
            } else if (to - from > 1 && key + 1 < columns.size()) {
                postpone(from, to, key + 1, 0);
            }
        }
    }

    private void postpone(int start, int end, int key, int depth) {
        if (pendingSize == pending.length) {
            pending = Arrays.copyOf(pending, pendingSize * 2);
        }
        pending[pendingSize++] = start;
        pending[pendingSize++] = end;
        pending[pendingSize++] = key;
        pending[pendingSize++] = depth;
    }

    private void insert(int start, int end) {
        for (int i = start + 1; i < end; i++) {
            long word = words[i];
            int item = order[i];
            int at = i;
            for (; at > start && words[at - 1] + Long.MIN_VALUE > word + Long.MIN_VALUE; at--) {
                words[at] = words[at - 1];
                order[at] = order[at - 1];
            }
            words[at] = word;
            order[at] = item;
        }
    }

    /** One pass of a radix sort that starts with the least byte. */
    private void distribute(int start, int end, int shift) {
        Arrays.fill(counts, 0);
        for (int i = start; i < end; i++) {
            counts[digit(words[i], shift)]++;
        }
        for (int digit = 0, next = start; digit < RADIX; digit++) {
            int count = counts[digit];
            counts[digit] = next;
            next += count;
        }
        for (int i = start; i < end; i++) {
            int at = counts[digit(words[i], shift)]++;
            spareWords[at] = words[i];
            spareOrder[at] = order[i];
        }
        System.arraycopy(spareWords, start, words, start, end - start);
        System.arraycopy(spareOrder, start, order, start, end - start);
    }

    private static int digit(long word, int shift) {
        return (int) (word >>> shift) & (RADIX - 1);
    }
}
