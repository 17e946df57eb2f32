package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.bytes.Words;
import java.io.IOException;
import java.io.OutputStream;

/** ISO-8859-1 and US-ASCII, whose bytes are the first code points. Text is recoded where it lies. */
final class SingleByteTarget extends Target {
    private final OutputStream stream;
    private final String encoding;
    private final int last;

    SingleByteTarget(OutputStream stream, String encoding, int last) {
        this.stream = stream;
        this.encoding = encoding;
        this.last = last;
    }

    @Override
    boolean canEncode(int character) {
        return character <= last;
    }

    @Override
    void write(byte[] utf8, int length) throws IOException {
        int size = 0;
        int at = 0;
        while (at < length) {
            int end = asciiEnd(utf8, at, length);
            if (size != at) {
                System.arraycopy(utf8, at, utf8, size, end - at);
            }
            size += end - at;
            at = end;
            if (at < length) {
                int character = Utf8.decode(utf8, at);
                if (character > last) {
                    throw lacking(encoding, character);
                }
                at += Utf8.length(utf8[at]);
                utf8[size++] = (byte) character;
            }
        }
        stream.write(utf8, 0, size);
    }

    private static int asciiEnd(byte[] utf8, int start, int end) {
        int at = start;
        while (at <= end - Words.SIZE && Words.stops(Words.get(utf8, at), -1) == 0) {
            at += Words.SIZE;
        }
        while (at < end && utf8[at] >= 0) {
            at++;
        }
        return at;
    }

    @Override
    void flush() throws IOException {
        stream.flush();
    }
}
