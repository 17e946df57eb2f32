package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Chunk;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** The xml output method (Serialization 3.1, 5). */
final class XmlSink extends MarkupSink {
    XmlSink(Utf8Writer writer, OutputFormat format) {
        super(writer, format, Method.XML);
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
