package dev.sinter.runtime.input;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.XmlChars;
import java.util.Iterator;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.Source;
import javax.xml.transform.stax.StAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reports what a StAX reader is at, a document or an element, as a document of SAX events. The reader is left just
 * after the element, as the JDK's engine leaves it, so a loop can take one record after another.
 */
final class StaxWalker {
    private final EventRepair handler;
    private final LocatorImpl locator;
    private final AttributesImpl attributes = new AttributesImpl();
    private int depth;

    StaxWalker(EventRepair handler, LocatorImpl locator) {
        this.handler = handler;
        this.locator = locator;
    }

    /** The same source with a system id, which cannot be set. */
    static Source named(StAXSource source, String uri) {
        if (source.getXMLStreamReader() != null) {
            return new StAXSource(source.getXMLStreamReader()) {
                @Override
                public String getSystemId() {
                    return uri;
                }
            };
        }
        try {
            return new StAXSource(source.getXMLEventReader()) {
                @Override
                public String getSystemId() {
                    return uri;
                }
            };
        } catch (XMLStreamException illFormed) {
            throw new Fault("FODC0002", "cannot read " + uri + ": " + illFormed.getMessage(), illFormed);
        }
    }

    void walk(StAXSource source) throws SAXException {
        try {
            if (source.getXMLStreamReader() != null) {
                walk(source.getXMLStreamReader());
            } else {
                walk(source.getXMLEventReader());
            }
        } catch (XMLStreamException failure) {
            moveTo(failure.getLocation());
            throw new SAXParseException(String.valueOf(failure.getMessage()).replace('\n', ' '), locator, failure);
        }
    }

    private static void checkUnread(int first) throws SAXException {
        if (first != XMLStreamConstants.START_DOCUMENT && first != XMLStreamConstants.START_ELEMENT) {
            throw new SAXException("the StAXSource has been read already");
        }
    }

    private void walk(XMLStreamReader reader) throws XMLStreamException, SAXException {
        checkUnread(reader.getEventType());
        boolean isElement = reader.isStartElement();
        for (boolean goesOn = true; goesOn; ) {
            report(reader);
            goesOn = reader.hasNext() && (depth > 0 || !isElement);
            if (reader.hasNext()) {
                reader.next();
            }
        }
    }

    private void report(XMLStreamReader reader) throws SAXException {
        switch (reader.getEventType()) {
            case XMLStreamConstants.START_ELEMENT -> {
                for (int i = 0; i < reader.getNamespaceCount(); i++) {
                    handler.startPrefixMapping(reader.getNamespacePrefix(i), reader.getNamespaceURI(i));
                }
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    attribute(reader.getAttributeName(i), reader.getAttributeType(i), reader.getAttributeValue(i));
                }
                startElement(reader.getName(), reader.getNamespaceContext(), reader.getLocation());
            }
            case XMLStreamConstants.END_ELEMENT -> endElement();
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.SPACE, XMLStreamConstants.CDATA ->
                text(reader.getEventType(), reader.getText());
            case XMLStreamConstants.COMMENT -> comment(reader.getText());
            case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                handler.processingInstruction(reader.getPITarget(), reader.getPIData());
            case XMLStreamConstants.ENTITY_REFERENCE -> throw unexpanded(reader.getLocalName());
            default -> {}
        }
    }

    private void walk(XMLEventReader reader) throws XMLStreamException, SAXException {
        checkUnread(reader.hasNext() ? reader.peek().getEventType() : XMLStreamConstants.END_DOCUMENT);
        boolean isElement = reader.peek().isStartElement();
        do {
            report(reader.nextEvent());
        } while (reader.hasNext() && (depth > 0 || !isElement));
    }

    private void report(XMLEvent event) throws SAXException {
        if (event.isStartElement()) {
            StartElement element = event.asStartElement();
            for (Iterator<Namespace> all = element.getNamespaces(); all.hasNext(); ) {
                Namespace namespace = all.next();
                handler.startPrefixMapping(namespace.getPrefix(), namespace.getNamespaceURI());
            }
            for (Iterator<Attribute> all = element.getAttributes(); all.hasNext(); ) {
                Attribute attribute = all.next();
                attribute(attribute.getName(), attribute.getDTDType(), attribute.getValue());
            }
            startElement(element.getName(), element.getNamespaceContext(), event.getLocation());
        } else if (event.isEndElement()) {
            endElement();
        } else if (event instanceof javax.xml.stream.events.Characters text) {
            int type = text.isIgnorableWhiteSpace() ? XMLStreamConstants.SPACE : XMLStreamConstants.CHARACTERS;
            text(text.isCData() ? XMLStreamConstants.CDATA : type, text.getData());
        } else if (event instanceof Comment comment) {
            comment(comment.getText());
        } else if (event instanceof ProcessingInstruction instruction) {
            handler.processingInstruction(instruction.getTarget(), instruction.getData());
        } else if (event instanceof EntityReference reference) {
            throw unexpanded(reference.getName());
        }
    }

    private void attribute(QName name, String type, String value) {
        attributes.addAttribute(name.getNamespaceURI(), name.getLocalPart(), lexical(name), type, value);
    }

    private void startElement(
            QName name, @Nullable NamespaceContext context, javax.xml.stream.@Nullable Location location)
            throws SAXException {
        moveTo(location);
        for (int i = 0; context != null && i < attributes.getLength(); i++) {
            declarePrefixOf(attributes.getValue(i), context);
        }
        handler.startElement(name.getNamespaceURI(), name.getLocalPart(), lexical(name), attributes);
        attributes.clear();
        depth++;
    }

    /** StAX cannot list what is declared above an inner element, but a value such as that of {@code xsi:type} may need it. */
    private void declarePrefixOf(String value, NamespaceContext context) {
        int colon = value.indexOf(':');
        if (colon > 0 && XmlChars.isQName(value) && !value.startsWith("xmlns:")) {
            String uri = context.getNamespaceURI(value.substring(0, colon));
            if (uri != null && !uri.isEmpty()) {
                handler.startPrefixMapping(value.substring(0, colon), uri);
            }
        }
    }

    private void endElement() throws SAXException {
        handler.endElement("", "", "");
        depth--;
    }

    private void text(int type, String text) throws SAXException {
        if (depth == 0) {
            return;
        }
        if (type == XMLStreamConstants.SPACE) {
            handler.ignorableWhitespace(text.toCharArray(), 0, text.length());
        } else if (type == XMLStreamConstants.CDATA) {
            handler.startCDATA();
            handler.characters(text.toCharArray(), 0, text.length());
            handler.endCDATA();
        } else {
            handler.characters(text.toCharArray(), 0, text.length());
        }
    }

    private void comment(String text) throws SAXException {
        handler.comment(text.toCharArray(), 0, text.length());
    }

    private SAXException unexpanded(String entity) {
        return new SAXParseException("the StAX reader has not expanded the entity &" + entity + ";", locator);
    }

    private void moveTo(javax.xml.stream.@Nullable Location location) {
        if (location != null) {
            locator.setLineNumber(location.getLineNumber());
            locator.setColumnNumber(location.getColumnNumber());
        }
    }

    private static String lexical(QName name) {
        return name.getPrefix().isEmpty() ? name.getLocalPart() : name.getPrefix() + ":" + name.getLocalPart();
    }
}
