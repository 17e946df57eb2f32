package dev.sinter.runtime.translet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The translets in the bytes of a jar. Each entry is checked as it is unpacked. */
public final class MemoryStore implements Store {
    private final Map<String, byte[]> entries = new HashMap<>();

    public MemoryStore(byte[] jar) throws IOException {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        } catch (ZipException | IllegalArgumentException malformed) {
            throw new IOException("it is damaged (" + malformed.getMessage() + ")", malformed);
        }
    }

    /** The same entries give the same bytes. */
    public static byte[] jarOf(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(jar)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(entries).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
        return jar.toByteArray();
    }

    @Override
    public byte @Nullable [] read(String path) {
        return entries.get(path);
    }
}
