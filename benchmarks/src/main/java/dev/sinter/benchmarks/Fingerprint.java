package dev.sinter.benchmarks;

import java.io.OutputStream;
import java.util.zip.CRC32C;

/** The length and the checksum of bytes that are too many to keep. */
final class Fingerprint extends OutputStream {
    private final CRC32C checksum = new CRC32C();
    private long length;

    @Override
    public void write(int value) {
        checksum.update(value);
        length++;
    }

    @Override
    public void write(byte[] bytes, int start, int count) {
        checksum.update(bytes, start, count);
        length += count;
    }

    @Override
    public String toString() {
        return length + " bytes with the checksum " + Long.toHexString(checksum.getValue());
    }
}
