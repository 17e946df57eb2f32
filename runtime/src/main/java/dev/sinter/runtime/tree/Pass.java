package dev.sinter.runtime.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the windows of a document, one after another, from what a feed delivers. */
public final class Pass {
    private final StreamedDocument document;
    private final Feed feed;
    private final NameTable names;
    private final SpaceRules spaceRules;
    private @Nullable Tree last;
    private @Nullable TreeBuilder builder;
    private int count;

    Pass(StreamedDocument document, Feed feed, Forest forest) {
        this.document = document;
        this.feed = feed;
        this.names = forest.newNames();
        this.spaceRules = forest.spaceRules();
    }

    /** A new builder for the coming window, in place of any earlier one. It holds the elements that are open. */
    public TreeBuilder begin(int expectedBytes) {
        builder = new TreeBuilder(
                names, spaceRules, last == null ? expectedBytes / 16 : last.size() * 9 / 8, expectedBytes);
        if (last != null) {
            new Graft(builder).add(last, last.requireWindow().open);
        }
        return builder;
    }

    /** The namespaces and the names of the open elements, from the innermost outwards, are those of this node's. */
    public @Nullable Node innermost() {
        return last == null ? null : new Node(last, last.requireWindow().open);
    }

    /** The index of the coming window. */
    int count() {
        return count;
    }

    boolean hasEnded() {
        return last != null && last.requireWindow().open == Tree.NO_NODE;
    }

    Tree next() {
        feed.fill(this);
        TreeBuilder filled = Objects.requireNonNull(builder);
        long[] carried = last == null ? new long[0] : Window.spineOf(last, last.requireWindow().open);
        long base = last == null ? 0 : last.ordinal(last.size());
        last = filled.finish(new Window(document, count++, carried, base, filled.innermost()));
        return last;
    }

    void close() {
        feed.close();
    }
}
