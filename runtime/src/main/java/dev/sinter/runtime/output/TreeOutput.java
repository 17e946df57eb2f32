package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** Builds a tree of what is pushed. */
public final class TreeOutput extends ContentOutput {
    private final TreeBuilder builder;
    private final Forest forest;
    private final boolean isDocument;

    /** The root is a document node that holds all that is pushed, or else the one element that is pushed. */
    public TreeOutput(Forest forest, boolean isDocument, boolean recovers) {
        super(recovers);
        this.builder = forest.temporaryBuilder();
        this.forest = forest;
        this.isDocument = isDocument;
        if (isDocument) {
            builder.startDocument();
        }
    }

    public Tree finish(String baseUri) {
        if (isDocument) {
            builder.end();
        }
        return builder.finish(new Tree.Origin(baseUri, ""), forest.nextNumber());
    }

    @Override
    void writeStart(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        builder.startElement(name, inScope);
        for (int i = 0; i < attributes.size(); i++) {
            Attributes.Attribute attribute = attributes.get(i);
            if (attribute.string != null) {
                builder.attribute(attribute.name, attribute.string);
            } else {
                builder.attribute(attribute.name, attribute.utf8, attribute.start, attribute.end);
            }
        }
    }

    @Override
    void writeEnd(Name name) {
        builder.end();
    }

    @Override
    void writeText(String text) {
        builder.text(text);
    }

    @Override
    void writeText(byte[] utf8, int start, int end) {
        builder.text(utf8, start, end);
    }

    @Override
    void writeComment(String text) {
        builder.leaf(Kind.COMMENT, Name.NONE, text);
    }

    @Override
    void writeProcessingInstruction(String target, String data) {
        builder.leaf(Kind.PROCESSING_INSTRUCTION, Name.of(target), data);
    }
}
