package dev.sinter.runtime.input;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Tree;
import java.io.ByteArrayInputStream;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/**
 * The small documents that a stylesheet reads from beside itself, such as its tables and translations, parsed once for all its
 * runs. Each run still resolves and reads the file, and takes the tree only if the bytes are the same.
 */
public final class KeptDocuments {
    private static final int MOST_BYTES = 4 << 20;

    /** The tree is null if the bytes do not tell all about it. */
    private static final class Entry {
        final byte[] bytes;
        final @Nullable Tree tree;

        Entry(byte[] bytes, @Nullable Tree tree) {
            this.bytes = bytes;
            this.tree = tree;
        }
    }

    private final Map<String, SoftReference<Entry>> entries = new ConcurrentHashMap<>();

    /** The bytes of all that was ever kept, so that a stylesheet that reads ever more files soon keeps no more. */
    private final AtomicLong spent = new AtomicLong();

    /** All forests that are given must have the same vocabulary and strip the same space. */
    public Tree parse(Resources resources, Source source, Forest forest) {
        String uri = source.getSystemId();
        if (uri == null
                || resources.expands()
                || !(source instanceof StreamSource stream
                        && stream.getReader() == null
                        && stream.getInputStream() instanceof ByteArrayInputStream input)
                || input.available() > MOST_BYTES) {
            return resources.parse(source, forest);
        }
        byte[] bytes = input.readAllBytes();
        SoftReference<Entry> reference = entries.get(uri);
        Entry known = reference == null ? null : reference.get();
        boolean isSame = known != null && Arrays.equals(known.bytes, bytes);
        if (known != null && isSame && known.tree != null) {
            return known.tree.renumbered(forest.nextNumber());
        }
        Tree tree = resources.parse(new StreamSource(new ByteArrayInputStream(bytes), uri), forest);
        if (!isSame && spent.addAndGet(bytes.length + 1024) <= MOST_BYTES) {
            entries.put(uri, new SoftReference<>(new Entry(bytes, standsAlone(bytes) ? tree.renumbered(0) : null)));
        }
        return tree;
    }

    /** A DTD may name other files. Only an encoding that agrees with ASCII shows whether there is one. */
    private static boolean standsAlone(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return text.contains("</") && text.indexOf('\0') < 0 && !text.contains("<!DOCTYPE");
    }
}
