package dev.sinter.runtime.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/** A stylesheet module that came as namespace-aware events. It can be read any number of times, with its line numbers. */
public final class RecordedEvents extends DefaultHandler2 implements Source {
    private interface Event {
        void sendTo(DefaultHandler2 handler) throws SAXException;
    }

    private record Located(Event event, @Nullable String systemId, int line, int column) {}

    private final List<Located> events = new ArrayList<>();
    private Locator locator = new LocatorImpl();
    private @Nullable String systemId;

    /** Reads a module of any kind. */
    public static RecordedEvents of(Source source, Resources resources) {
        RecordedEvents recorded = new RecordedEvents();
        recorded.setSystemId(source.getSystemId());
        resources.parseModule(source, recorded);
        return recorded;
    }

    void replay(DefaultHandler2 handler) throws SAXException {
        LocatorImpl place = new LocatorImpl();
        handler.setDocumentLocator(place);
        for (Located located : events) {
            place.setSystemId(located.systemId);
            place.setLineNumber(located.line);
            place.setColumnNumber(located.column);
            located.event.sendTo(handler);
        }
    }

    private void add(Event event) {
        events.add(new Located(event, locator.getSystemId(), locator.getLineNumber(), locator.getColumnNumber()));
    }

    @Override
    public void setSystemId(@Nullable String newSystemId) {
        systemId = newSystemId;
    }

    @Override
    public @Nullable String getSystemId() {
        return systemId;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDocument() {
        systemId = systemId == null ? locator.getSystemId() : systemId;
        add(DefaultHandler2::startDocument);
    }

    @Override
    public void endDocument() {
        add(DefaultHandler2::endDocument);
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        add(handler -> handler.startPrefixMapping(prefix, uri));
    }

    @Override
    public void startElement(String uri, String local, String lexical, Attributes attributes) {
        Attributes copy = new AttributesImpl(attributes);
        add(handler -> handler.startElement(uri, local, lexical, copy));
    }

    @Override
    public void endElement(String uri, String local, String lexical) {
        add(handler -> handler.endElement(uri, local, lexical));
    }

    @Override
    public void characters(char[] text, int start, int length) {
        char[] copy = Arrays.copyOfRange(text, start, start + length);
        add(handler -> handler.characters(copy, 0, length));
    }

    @Override
    public void ignorableWhitespace(char[] text, int start, int length) {
        char[] copy = Arrays.copyOfRange(text, start, start + length);
        add(handler -> handler.ignorableWhitespace(copy, 0, length));
    }

    @Override
    public void comment(char[] text, int start, int length) {
        char[] copy = Arrays.copyOfRange(text, start, start + length);
        add(handler -> handler.comment(copy, 0, length));
    }

    @Override
    public void processingInstruction(String target, String data) {
        add(handler -> handler.processingInstruction(target, data));
    }

    @Override
    public void startEntity(String name) {
        add(handler -> handler.startEntity(name));
    }

    @Override
    public void endEntity(String name) {
        add(handler -> handler.endEntity(name));
    }
}
