package dev.sinter.runtime.exec.sort;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.FloatValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.StringValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One key of all the items. It shows each value as a series of words that compare as unsigned numbers: a number is one
 * word, and a string is a word for every seven bytes of its collation key.
 */
final class Column {
    private static final int BYTES_PER_WORD = 7;

    /** The low byte of a string's word when more words follow. It is less when the string ends in this word. */
    private static final int CONTINUED = BYTES_PER_WORD + 2;

    /** The word of the empty sequence, which is less than all others. */
    private static final long EMPTY = 0;

    private static final long NAN = 1;

    final SortRule rule;
    private final int capacity;
    private int size;

    /** For a number its word; for a string where it starts and ends in its array. */
    private final long[] values;

    /** The array of each string; null while there is no string. */
    private byte @Nullable [][] texts;

    /** Values that wait until the types of all are known. */
    private @Nullable Atomic @Nullable [] typed;

    Column(SortRule rule, int capacity) {
        this.rule = rule;
        this.capacity = capacity;
        this.values = new long[capacity];
    }

    /** XSLT 1.0 applied {@code string} or {@code number} to an empty node-set too. */
    void addEmpty() {
        if (rule.compatible && rule.asNumber) {
            addNumber(Double.NaN);
        } else if (rule.compatible && rule.asText) {
            addText("");
        } else {
            size++;
        }
    }

    void addNumber(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        values[size++] = Double.isNaN(value) ? NAN : bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
    }

    void addText(String value) {
        byte[] key = rule.collation.key(value);
        addBytes(key, 0, key.length);
    }

    void addBytes(byte[] key, int start, int end) {
        if (texts == null) {
            texts = new byte[capacity][];
        }
        texts[size] = key;
        values[size++] = (long) start << Integer.SIZE | end;
    }

    void addTyped(Atomic value) {
        if (typed == null) {
            typed = new Atomic[capacity];
        }
        typed[size++] = value;
    }

    /** Turns typed values into words, by the one type that all of them promote to (XSLT 3.0, 13.1.2). */
    void settle() {
        @Nullable Atomic[] waiting = typed;
        if (waiting == null) {
            return;
        }
        typed = null;
        size = 0;
        AtomicType common = commonType(waiting);
        BigDecimal[] ranks = common == AtomicType.DECIMAL ? sortedDecimals(waiting) : null;
        Atomic[] others = sortedOthers(waiting);
        for (Atomic value : waiting) {
            if (value == null) {
                size++;
            } else if (value instanceof StringValue) {
                addText(value.string());
            } else if (!(value instanceof Numeric number)) {
                addNumber(Arrays.binarySearch(others, value, new ByValue()));
            } else if (ranks != null) {
                addNumber(Arrays.binarySearch(ranks, number.decimal()));
            } else {
                addNumber(common == AtomicType.FLOAT ? number.floatValue() : number.number());
            }
        }
    }

    /** The type to compare numbers in. Small integers count as {@code xs:int}, which a double holds exactly. */
    private static AtomicType commonType(@Nullable Atomic[] values) {
        Atomic first = null;
        AtomicType common = AtomicType.INT;
        for (Atomic value : values) {
            if (value == null) {
                continue;
            }
            if (first == null) {
                first = value;
            } else if (!Comparisons.areOrdered(first, value)) {
                throw new Fault(
                        "XTDE1030",
                        "sort keys of the types " + first.type() + " and " + value.type() + " have no order");
            }
            if (value instanceof DoubleValue || (value instanceof FloatValue && common != AtomicType.DOUBLE)) {
                common = value.type();
            } else if (common == AtomicType.INT
                    && value instanceof Numeric
                    && !(value instanceof IntegerValue integer && integer.longValue() == (int) integer.longValue())) {
                common = AtomicType.DECIMAL;
            }
        }
        return common;
    }

    private static BigDecimal[] sortedDecimals(@Nullable Atomic[] values) {
        Set<BigDecimal> distinct = new TreeSet<>();
        for (Atomic value : values) {
            if (value instanceof Numeric number) {
                distinct.add(number.decimal());
            }
        }
        return distinct.toArray(new BigDecimal[0]);
    }

    /** The values that are neither numbers nor strings. A search for equal ones ends at the same index. */
    private static Atomic[] sortedOthers(@Nullable Atomic[] values) {
        List<Atomic> others = new ArrayList<>();
        for (Atomic value : values) {
            if (value != null && !(value instanceof Numeric || value instanceof StringValue)) {
                others.add(value);
            }
        }
        others.sort(new ByValue());
        return others.toArray(new Atomic[0]);
    }

    private static final class ByValue implements Comparator<Atomic> {
        @Override
        public int compare(Atomic left, Atomic right) {
            return Comparisons.order(left, right);
        }
    }

    /** An item's word at a depth, in the direction of the sort. */
    long word(int item, int depth) {
        long word = texts == null ? values[item] : textWord(texts[item], values[item], depth);
        return rule.descending ? ~word : word;
    }

    private static long textWord(byte @Nullable [] text, long range, int depth) {
        if (text == null) {
            return EMPTY;
        }
        int start = (int) (range >>> Integer.SIZE) + depth * BYTES_PER_WORD;
        int left = (int) range - start;
        long word = Math.min(left + 1, CONTINUED);
        for (int i = 0, count = Math.min(left, BYTES_PER_WORD); i < count; i++) {
            word |= (text[start + i] & 0xFFL) << ((BYTES_PER_WORD - i) * Byte.SIZE);
        }
        return word;
    }

    /** Whether the values that share this word have another. */
    boolean continuesAfter(long word) {
        return texts != null && ((rule.descending ? ~word : word) & 0xFF) == CONTINUED;
    }
}
