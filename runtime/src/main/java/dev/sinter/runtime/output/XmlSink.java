package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Chunk;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** The xml output method (Serialization 3.1, 5). */
final class XmlSink extends MarkupSink {
    private final boolean isXml11;

    XmlSink(Utf8Writer writer, OutputFormat format) {
        super(writer, format, Method.XML);
        this.isXml11 = format.isXml11;
    }

    @Override
    void cdata(String text) {
        new CdataSections(this, writer, isXml11).write(text);
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        writer.beginStartTag(name);
        if (inScope != outer) {
            declare(inScope, outer);
        }
        endStartTag(attributes);
    }

    @Override
    void start(StartTag tag, Namespaces inScope, Attributes more) {
        Chunk markup = tag.markup();
        if (markup == null) {
            super.start(tag, inScope, more);
        } else {
            writer.write(markup);
            endStartTag(more);
        }
    }

    private void endStartTag(Attributes attributes) {
        for (int i = 0; i < attributes.size(); i++) {
            attribute(attributes.get(i));
        }
        writer.endStartTag();
    }

    /** As the general method, with attributes written straight from the tree. */
    @Override
    void descendants(Tree tree, int element, Namespaces inScope, Attributes attributes) {
        int open = element;
        int openEnd = tree.end(element);
        int node = tree.firstChild(element);
        while (true) {
            while (node == openEnd) {
                if (open == element) {
                    return;
                }
                end(tree.name(open));
                open = tree.parent(open);
                openEnd = tree.end(open);
            }
            int kind = tree.kind(node);
            if (kind == Kind.TEXT) {
                escaper.write(tree.text(), tree.valueStart(node), tree.valueEnd(node), false);
                node++;
            } else if (kind == Kind.ELEMENT) {
                open = node;
                openEnd = tree.end(node);
                node = startTag(tree, node, openEnd);
            } else {
                leaf(tree, node++);
            }
        }
    }

    /** Returns the index of the element's first child. */
    private int startTag(Tree tree, int element, int end) {
        writer.beginStartTag(tree.name(element));
        int node = element + 1;
        for (; node < end && tree.isAttached(node); node++) {
            if (tree.kind(node) == Kind.ATTRIBUTE) {
                writer.beginAttribute(tree.name(node));
                escaper.write(tree.text(), tree.valueStart(node), tree.valueEnd(node), true);
                writer.write('"');
            }
        }
        writer.endStartTag();
        return node;
    }

    @Override
    void end(Name name) {
        if (writer.reopenStartTag()) {
            writer.write('/');
            writer.write('>');
        } else {
            writer.endTag(name);
        }
    }
}
