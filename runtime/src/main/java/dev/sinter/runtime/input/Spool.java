package dev.sinter.runtime.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a stream, for several passes. Its head is in memory. The rest goes to a temporary file only if that is asked
 * for before any of the rest has been read.
 */
final class Spool implements Closeable {
    private final InputBuffer head;
    private final InputStream rest;
    private @Nullable FileChannel file;

    /** How much of the rest has been read. */
    private long taken;

    Spool(InputBuffer head, InputStream rest) {
        this.head = head;
        this.rest = rest;
    }

    boolean isKept() {
        return file != null;
    }

    boolean keep() throws IOException {
        if (file == null && taken == 0) {
            file = FileChannel.open(
                    Files.createTempFile("sinter-source", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file != null;
    }

    InputStream open() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
            }

            @Override
            public int read(byte[] into, int start, int length) throws IOException {
                int count = readAt(position, into, start, length);
                position += Math.max(count, 0);
                return count;
            }
        };
    }

    private int readAt(long position, byte[] into, int start, int length) throws IOException {
        long offset = position - head.length;
        if (offset < 0) {
            int count = (int) Math.min(length, -offset);
            System.arraycopy(head.bytes, (int) position, into, start, count);
            return count;
        } else if (offset < taken) {
            if (file == null) {
                throw new IOException("a stream cannot be read twice");
            }
            return file.read(ByteBuffer.wrap(into, start, length), offset);
        }
        int count = rest.read(into, start, length);
        for (ByteBuffer read = ByteBuffer.wrap(into, start, Math.max(count, 0)); read.hasRemaining(); ) {
            taken += file == null ? read.position(read.limit()).limit() - start : file.write(read, taken);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        try (rest) {
            if (file != null) {
                file.close();
            }
        }
    }
}
