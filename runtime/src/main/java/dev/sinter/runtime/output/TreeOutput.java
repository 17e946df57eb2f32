package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;

/** Builds a tree of what is pushed. */
public final class TreeOutput extends ContentOutput {
    private final TreeBuilder builder;
    private final Forest forest;
    private final boolean isDocument;

    /** The root is a document node that holds all that is pushed, or else the one element that is pushed. */
    public TreeOutput(Forest forest, boolean isDocument, boolean recovers) {
        this(forest.temporaryBuilder(), forest, isDocument, recovers);
    }

    private TreeOutput(TreeBuilder builder, Forest forest, boolean isDocument, boolean recovers) {
        super(new TreeSink(builder), recovers);
        this.builder = builder;
        this.forest = forest;
        this.isDocument = isDocument;
        if (isDocument) {
            builder.startDocument();
        }
    }

    public Tree finish(String baseUri) {
        if (isDocument) {
            sink.finish();
        }
        return builder.finish(new Tree.Origin(baseUri, ""), forest.nextNumber());
    }
}
