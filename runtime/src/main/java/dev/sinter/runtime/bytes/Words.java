package dev.sinter.runtime.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tests eight bytes at once. A word holds them with the first one lowest. A test answers in the top bit of each byte,
 * and leaves rubbish in the other bits. Its answers are right up to the first byte that is not ASCII, which
 * {@link #stops} always stops at.
 */
public final class Words {
    public static final int SIZE = Long.BYTES;

    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = 0x8080808080808080L;
    private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long get(byte[] bytes, int at) {
        return (long) VIEW.get(bytes, at);
    }

    /** The word at an index that may be near the end of the array, or beyond it, filled up with zeros. */
    public static long getLast(byte[] bytes, int at) {
        long word = 0;
        for (int i = at, shift = 0; i < bytes.length && shift != Long.SIZE; i++, shift += Byte.SIZE) {
            word |= (bytes[i] & 0xFFL) << shift;
        }
        return word;
    }

    public static void set(byte[] bytes, int at, long word) {
        VIEW.set(bytes, at, word);
    }

    public static long atLeast(long word, int least) {
        return word + ONES * (0x80 - least);
    }

    public static long isBetween(long word, int least, int most) {
        return atLeast(word, least) ^ atLeast(word, most + 1);
    }

    public static long isNot(long word, int value) {
        return atLeast(word ^ (ONES * value), 1);
    }

    /** Tests for two values that differ in one bit. */
    public static long isNeither(long word, int one, int other) {
        return isNot(word | (ONES * (one ^ other)), one | other);
    }

    /** Passes all but markup, and the control characters other than tab and line feed. */
    public static long isPlainText(long word) {
        return (atLeast(word, ' ') | isBetween(word, '\t', '\n')) & isNeither(word, '<', '>') & isNot(word, '&');
    }

    /** Marks the bytes that did not pass a test or are not ASCII; 0 if there are none. */
    public static long stops(long word, long passed) {
        return (word | ~passed) & TOPS;
    }

    /** Marks the ASCII bytes that did not pass a test of {@link #lowBits}; 0 if there are none. */
    public static long asciiStops(long word, long passed) {
        return ~(word | passed) & TOPS;
    }

    /** Drops the top bit of each byte, so that tests are right after a byte that is not ASCII too. */
    public static long lowBits(long word) {
        return word & ~TOPS;
    }

    /** A hash that is not negative, and whose low bits are as good as any. */
    public static int hash(long word) {
        return (int) (((word ^ (word >>> 29)) * 0x9E3779B97F4A7C15L) >>> 40);
    }

    /** How many bytes come before the first stop; {@link #SIZE} if there is none. */
    public static int countBefore(long stops) {
        return Long.numberOfTrailingZeros(stops) >>> 3;
    }

    /** The first bytes of a word, fewer than {@link #SIZE}, and zeros after them. */
    public static long first(long word, int count) {
        return word & ~(-1L << (count << 3));
    }
}
