package dev.sinter.runtime.input;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.tree.Feed;
import dev.sinter.runtime.tree.StreamedDocument;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The text of a document that is read in windows: a file, which is opened anew for each pass, or a stream. */
public final class LargeText implements Feed.Source {
    /** Sets the bytes of a window, and with that how large a source must be to stream. It is for tests. */
    public static final String WINDOW_PROPERTY = "dev.sinter.windowBytes";

    private static final int WINDOW = 128 << 10;
    private static final int MOST_IN_MEMORY = 64 << 20;

    final int windowBytes = Integer.getInteger(WINDOW_PROPERTY, WINDOW);
    final String uri;

    /** One that the caller knows better than the document. */
    final @Nullable String encoding;

    private final Resources resources;
    private final @Nullable File file;
    private final @Nullable Spool spool;
    private final long modified;
    private final long length;

    private int passes;

    private LargeText(
            Resources resources, String uri, @Nullable String encoding, @Nullable File file, @Nullable Spool spool) {
        this.resources = resources;
        this.uri = uri;
        this.encoding = encoding;
        this.file = file;
        this.spool = spool;
        this.modified = file == null ? 0 : file.lastModified();
        this.length = file == null ? 0 : file.length();
    }

    static LargeText ofFile(Resources resources, String uri, @Nullable String encoding, File file) {
        return new LargeText(resources, uri, encoding, file, null);
    }

    static LargeText ofStream(
            Resources resources, String uri, @Nullable String encoding, InputBuffer head, InputStream rest) {
        return new LargeText(resources, uri, encoding, null, new Spool(head, rest));
    }

    /**
     * The most bytes that are read into one tree. It is always enough to tell, before it is too late to keep a stream,
     * whether the elements at the start are large.
     */
    static int threshold(boolean mustStream) {
        int window = Integer.getInteger(WINDOW_PROPERTY, WINDOW);
        int least = 4 * StreamedDocument.SMALL * window;
        return mustStream || window != WINDOW
                ? least
                : (int) Math.max(
                        least, Math.min(MOST_IN_MEMORY, Runtime.getRuntime().maxMemory() / 32));
    }

    /** Whether a file is surely read into one tree, unless streaming is demanded. */
    public static boolean isSmall(File file) {
        return file.isFile() && file.length() < threshold(false);
    }

    /** The most bytes that the scanner takes in at once, for one long piece of markup or text. */
    static int largestBuffer() {
        return (int) Math.min(MOST_IN_MEMORY, Runtime.getRuntime().maxMemory() / 16);
    }

    /** Only the first pass warns. */
    @Override
    public Feed open() {
        return new ScannerFeed(this, passes++ == 0 ? resources : resources.withWarnings(warning -> {}), bytes());
    }

    InputStream bytes() {
        try {
            if (spool != null) {
                return spool.open();
            } else if (file == null || file.lastModified() != modified || file.length() != length) {
                throw new IOException("it has changed while it was being read");
            }
            return new FileInputStream(file);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    @Override
    public boolean isKept() {
        return spool == null || spool.isKept();
    }

    @Override
    public boolean keep() {
        try {
            return spool == null || spool.keep();
        } catch (IOException failure) {
            throw unreadable(new IOException("a temporary copy cannot be written: " + failure.getMessage(), failure));
        }
    }

    @Override
    public void close() {
        try {
            if (spool != null) {
                spool.close();
            }
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    SinterException unreadable(IOException failure) {
        return new SinterException("FODC0002", Fetcher.failure(uri, failure), new Location(uri, 0, 0), failure);
    }
}
