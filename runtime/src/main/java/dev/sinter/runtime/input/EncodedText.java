package dev.sinter.runtime.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/** The characters of a reader, as UTF-8. */
final class EncodedText extends InputStream {
    private final Reader reader;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final CharBuffer characters = CharBuffer.allocate(1024).limit(0);
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * 1024).limit(0);
    private boolean hasEnded;

    EncodedText(Reader reader) {
        this.reader = reader;
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int start, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, start, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!bytes.hasRemaining() && !hasEnded) {
            hasEnded = reader.read(characters.compact()) < 0;
            if (encoder.encode(characters.flip(), bytes.clear(), hasEnded).isError()) {
                throw new IOException("it has half of a surrogate pair");
            }
            bytes.flip();
        }
        return bytes.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
