package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Adds a result to a DOM. */
final class DomSink extends Sink {
    private final Document document;
    private final Node top;
    private final @Nullable Node before;
    private final StringBuilder pending = new StringBuilder();
    private Node open;

    DomSink(Node parent, @Nullable Node before) {
        this.document = parent instanceof Document own ? own : parent.getOwnerDocument();
        this.top = parent;
        this.before = before;
        this.open = parent;
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        try {
            Element element = document.createElementNS(uriOf(name), name.lexical());
            for (String prefix : inScope.prefixesChangedFrom(outer)) {
                element.setAttributeNS(
                        Name.XMLNS_URI, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, inScope.uriOf(prefix));
            }
            for (int i = 0; i < attributes.size(); i++) {
                Attributes.Attribute attribute = attributes.get(i);
                element.setAttributeNS(uriOf(attribute.name), attribute.name.lexical(), attribute.value());
            }
            add(element);
            open = element;
        } catch (DOMException failure) {
            throw refused(failure);
        }
    }

    private static @Nullable String uriOf(Name name) {
        return name.uri().isEmpty() ? null : name.uri();
    }

    @Override
    void end(Name name) {
        flushText();
        open = open.getParentNode();
    }

    @Override
    void text(String text) {
        pending.append(text);
    }

    @Override
    void cdata(String text) {
        if (open == document) {
            text(text);
        } else {
            add(document.createCDATASection(text));
        }
    }

    @Override
    void comment(String text) {
        add(document.createComment(text));
    }

    @Override
    void instruction(String target, String data) {
        add(document.createProcessingInstruction(target, data));
    }

    @Override
    void finish() {
        flushText();
    }

    /** A DOM document can hold no text, so whitespace there is dropped. */
    private void flushText() {
        String text = pending.toString();
        pending.setLength(0);
        if (!(open == document ? XmlChars.trim(text) : text).isEmpty()) {
            insert(document.createTextNode(text));
        }
    }

    private void add(Node node) {
        flushText();
        insert(node);
    }

    private void insert(Node node) {
        try {
            open.insertBefore(node, open == top ? before : null);
        } catch (DOMException failure) {
            throw refused(failure);
        }
    }

    private static Fault refused(DOMException failure) {
        return new Fault(Fault.UNWRITABLE, "the DOM cannot hold the result: " + failure.getMessage(), failure);
    }
}
