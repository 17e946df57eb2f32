package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.Objects;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.stax.StAXResult;

/**
 * Writes a result to a StAX writer, which is flushed but not closed. With {@code omit-xml-declaration}, no document is
 * started or ended, so the result can be a part of one that the caller is writing.
 */
final class StaxSink extends Sink {
    private interface Step {
        void to(XMLStreamWriter writer) throws XMLStreamException;
    }

    private interface Event {
        XMLEvent from(XMLEventFactory factory);
    }

    private final StAXResult result;
    private final XMLEventFactory factory = XMLEventFactory.newDefaultFactory();
    private final boolean isDocument;

    private StaxSink(StAXResult result, OutputFormat format) {
        this.result = result;
        this.isDocument = format.xmlDeclaration.length > 0;
        if (isDocument) {
            String version = format.isXml11 ? "1.1" : "1.0";
            write(out -> out.writeStartDocument(version), make -> make.createStartDocument(format.encoding, version));
        }
    }

    /** Its result type spares the verifier loading this class for a result that has no use for it. */
    static Sink of(StAXResult result, OutputFormat format) {
        return new StaxSink(result, format);
    }

    @Override
    void start(Name name, Namespaces inScope, Namespaces outer, Attributes attributes) {
        write(
                out -> out.writeStartElement(name.prefix(), name.local(), name.uri()),
                make -> make.createStartElement(name.prefix(), name.uri(), name.local()));
        for (String prefix : inScope.prefixesChangedFrom(outer)) {
            String uri = Objects.requireNonNull(inScope.uriOf(prefix));
            if (prefix.isEmpty()) {
                write(out -> out.writeDefaultNamespace(uri), make -> make.createNamespace(uri));
            } else {
                write(out -> out.writeNamespace(prefix, uri), make -> make.createNamespace(prefix, uri));
            }
        }
        for (int i = 0; i < attributes.size(); i++) {
            attribute(attributes.get(i).name, attributes.get(i).value());
        }
    }

    private void attribute(Name name, String value) {
        if (name.hasUri()) {
            write(
                    out -> out.writeAttribute(name.prefix(), name.uri(), name.local(), value),
                    make -> make.createAttribute(name.prefix(), name.uri(), name.local(), value));
        } else {
            write(out -> out.writeAttribute(name.local(), value), make -> make.createAttribute(name.local(), value));
        }
    }

    @Override
    void end(Name name) {
        write(XMLStreamWriter::writeEndElement, make -> make.createEndElement(name.prefix(), name.uri(), name.local()));
    }

    @Override
    void text(String text) {
        write(out -> out.writeCharacters(text), make -> make.createCharacters(text));
    }

    /** The JDK's writer would let the section end early. */
    @Override
    void cdata(String text) {
        if (text.contains("]]>")) {
            text(text);
        } else {
            write(out -> out.writeCData(text), make -> make.createCData(text));
        }
    }

    @Override
    void comment(String text) {
        write(out -> out.writeComment(text), make -> make.createComment(text));
    }

    @Override
    void instruction(String target, String data) {
        write(
                out -> out.writeProcessingInstruction(target, data),
                make -> make.createProcessingInstruction(target, data));
    }

    @Override
    void finish() {
        if (isDocument) {
            write(XMLStreamWriter::writeEndDocument, XMLEventFactory::createEndDocument);
        }
        try {
            if (result.getXMLStreamWriter() != null) {
                result.getXMLStreamWriter().flush();
            } else {
                result.getXMLEventWriter().flush();
            }
        } catch (XMLStreamException failure) {
            throw refused(failure);
        }
    }

    /** Does one thing in the way that the result's kind of writer takes it. */
    private void write(Step step, Event event) {
        XMLEventWriter events = result.getXMLEventWriter();
        try {
            if (events == null) {
                step.to(result.getXMLStreamWriter());
            } else {
                events.add(event.from(factory));
            }
        } catch (XMLStreamException failure) {
            throw refused(failure);
        }
    }

    private static Fault refused(XMLStreamException failure) {
        return new Fault(Fault.UNWRITABLE, "the result's writer failed: " + failure.getMessage(), failure);
    }
}
