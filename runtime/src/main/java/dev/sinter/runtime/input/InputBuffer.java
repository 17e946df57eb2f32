package dev.sinter.runtime.input;

import dev.sinter.runtime.bytes.Spare;
import dev.sinter.runtime.bytes.Words;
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
            return new InputBuffer();
        }
    };

    byte[] bytes = new byte[4096];
    int length;

    static InputBuffer of(InputStream in) throws IOException {
        InputBuffer buffer = SPARE.borrow();
        buffer.fill(in);
        return buffer;
    }

    static InputBuffer of(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        InputBuffer buffer = new InputBuffer();
        buffer.bytes = Arrays.copyOf(utf8, utf8.length + PADDING);
        buffer.length = utf8.length;
        return buffer;
    }

    private void fill(InputStream in) throws IOException {
        length = 0;
        for (int count = 0; count >= 0; count = in.read(bytes, length, bytes.length - PADDING - length)) {
            length += count;
            if (length == bytes.length - PADDING) {
                grow(in.available());
            }
        }
        for (int i = 0; i < PADDING; i += Words.SIZE) {
            Words.set(bytes, length + i, 0);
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
