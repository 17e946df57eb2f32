package dev.sinter.runtime.output;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** Passes events to a tree's builder. */
final class TreeSink extends Sink {
    private final TreeBuilder builder;

    TreeSink(TreeBuilder builder) {
        this.builder = builder;
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        builder.startElement(name, inScope);
        add(attributes);
    }

    @Override
    void start(StartTag tag, Namespaces inScope, Attributes more) {
        builder.startElement(tag.name(), inScope);
        for (int i = 0; i < tag.attributeCount(); i++) {
            builder.attribute(tag.attributeName(i), tag.attributeValue(i));
        }
        add(more);
    }

    private void add(Attributes attributes) {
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
    void end(Name name) {
        builder.end();
    }

    @Override
    void text(String text) {
        builder.text(text);
    }

    @Override
    void text(byte[] utf8, int start, int end) {
        builder.text(utf8, start, end);
    }

    @Override
    void comment(String text) {
        builder.leaf(Kind.COMMENT, Name.NONE, text);
    }

    @Override
    void instruction(String target, String data) {
        builder.leaf(Kind.PROCESSING_INSTRUCTION, Name.of(target), data);
    }

    @Override
    void finish() {
        builder.end();
    }
}
