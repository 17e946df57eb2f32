package dev.sinter.runtime.bytes;

import java.nio.charset.StandardCharsets;

/** Bytes that are copied often. A short run, as most names and tags are, is copied as two words, without a call. */
public final class Chunk {
    /** How much room a copy needs beyond the chunk's length; a few bytes of it are to spare. */
    public static final int SLACK = 3 * Words.SIZE;

    private final byte[] bytes;
    private final int length;
    private final long head;
    private final long neck;

    /** The array is shared: do not change it. */
    public Chunk(byte[] bytes) {
        this.bytes = bytes;
        this.length = bytes.length;
        this.head = Words.getLast(bytes, 0);
        this.neck = Words.getLast(bytes, Words.SIZE);
    }

    public static Chunk of(String text) {
        return new Chunk(text.getBytes(StandardCharsets.UTF_8));
    }

    public int length() {
        return length;
    }

    /** The first word, filled up with zeros. */
    public long head() {
        return head;
    }

    /** The second word, filled up with zeros. */
    public long neck() {
        return neck;
    }

    /** Returns the index after the copy. What follows it is overwritten. */
    public int copyTo(byte[] target, int at) {
        if (length <= 2 * Words.SIZE) {
            Words.set(target, at, head);
            Words.set(target, at + Words.SIZE, neck);
        } else {
            System.arraycopy(bytes, 0, target, at, length);
        }
        return at + length;
    }
}
