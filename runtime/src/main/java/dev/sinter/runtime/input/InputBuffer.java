package dev.sinter.runtime.input;

import dev.sinter.runtime.bytes.Spare;
import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.fault.Interruption;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** All the bytes of a document, followed by zeros, which end every loop of the scanner without a test for the end. */
final class InputBuffer extends Spare.Buffer {
    /** How many zeros follow the document. */
    static final int PADDING = 4 * Words.SIZE;

    private static final int LARGEST = Integer.MAX_VALUE - 64;
    private static final Spare<InputBuffer> SPARE = new Spare<>() {
        @Override
        protected InputBuffer create() {
            return new InputBuffer(new byte[4096], 0);
        }
    };

    byte[] bytes;
    int length;

    private InputBuffer(byte[] bytes, int length) {
        this.bytes = bytes;
        this.length = length;
    }

    static InputBuffer empty() {
        return new InputBuffer(new byte[2 * PADDING], 0);
    }

    static InputBuffer of(byte[] content) {
        return new InputBuffer(Arrays.copyOf(content, content.length + PADDING), content.length);
    }

    static InputBuffer of(InputStream in) throws IOException {
        return of(in, Integer.MAX_VALUE);
    }

    /** Reads until the end, or until it has at least so many bytes. */
    static InputBuffer of(InputStream in, int enough) throws IOException {
        InputBuffer buffer = SPARE.borrow();
        buffer.length = 0;
        buffer.fill(in, enough);
        return buffer;
    }

    static InputBuffer of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads on until it has exactly so many bytes, and returns false if the input ends before. */
    boolean fill(InputStream in, int wanted) throws IOException {
        for (int count = 0; count >= 0 && length < wanted; length += Math.max(count, 0)) {
            Interruption.check();
            if (length == bytes.length - PADDING) {
                grow(Math.min(in.available(), wanted - length));
            }
            count = in.read(bytes, length, Math.min(bytes.length - PADDING, wanted) - length);
        }
        pad();
        return length >= wanted;
    }

    void drop(int count) {
        length -= count;
        System.arraycopy(bytes, count, bytes, 0, length);
        pad();
    }

    private void pad() {
        for (int i = 0; i < PADDING; i += Words.SIZE) {
            Words.set(bytes, length + i, 0);
        }
    }

    /** For a buffer that was {@link #empty}. */
    void append(byte next) {
        if (length >= bytes.length - PADDING) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        bytes[length++] = next;
    }

    void appendCharacter(int character) {
        append((byte) 0);
        length = Utf8.encode(character, bytes, length - 1);
        if (length > bytes.length - PADDING) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
    }

    private void grow(int expected) throws IOException {
        if (bytes.length == LARGEST) {
            throw new IOException("it is larger than 2 GB");
        }
        long capacity = Math.max(bytes.length * 2L, bytes.length + 1L + expected);
        bytes = Arrays.copyOf(bytes, (int) Math.min(capacity, LARGEST));
    }

    boolean isAscii() {
        for (int i = 0; i < length; i += Words.SIZE) {
            if (Words.stops(Words.get(bytes, i), -1) != 0) {
                return false;
            }
        }
        return true;
    }
}
