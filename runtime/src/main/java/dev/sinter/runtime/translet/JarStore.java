package dev.sinter.runtime.translet;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The translets in a jar that is not on the class path. Each entry is checked as it is read. */
public final class JarStore implements Store, Closeable {
    private final ZipFile zip;

    public JarStore(File file) throws IOException {
        if (!file.isFile()) {
            throw new IOException("there is no such file");
        }
        try {
            zip = new ZipFile(file);
        } catch (ZipException malformed) {
            throw new IOException("it is damaged, or not a jar (" + malformed.getMessage() + ")", malformed);
        }
    }

    /** The paths of the entries that start so, without that start, in the jar's order. */
    public List<String> list(String prefix) {
        List<String> paths = new ArrayList<>();
        for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
            String path = entries.nextElement().getName();
            if (path.startsWith(prefix) && path.length() > prefix.length()) {
                paths.add(path.substring(prefix.length()));
            }
        }
        return paths;
    }

    /** The class names of the stylesheets, sorted. There is at least one. */
    public List<String> names() throws IOException {
        List<String> names = list(Layout.STYLESHEETS);
        if (names.isEmpty()) {
            throw new IOException("it holds no compiled stylesheet");
        }
        Collections.sort(names);
        return names;
    }

    /** Whether an entry that exists is compressed. */
    public boolean isDeflated(String path) {
        return zip.getEntry(path).getMethod() == ZipEntry.DEFLATED;
    }

    @Override
    public byte @Nullable [] read(String path) throws IOException {
        try {
            ZipEntry entry = zip.getEntry(path);
            return entry == null ? null : read(entry);
        } catch (IllegalStateException closed) {
            throw new IOException("its jar has been closed", closed);
        }
    }

    private byte[] read(ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readAllBytes();
            if (Layout.checksum(bytes) != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
            return bytes;
        } catch (IOException failure) {
            throw new IOException(
                    "the entry " + entry.getName() + " is damaged (" + failure.getMessage() + ")", failure);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
