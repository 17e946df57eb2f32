package dev.sinter.runtime.input;

import dev.sinter.runtime.fault.Fault;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Passes on every event of a document that it does not override. */
public abstract class Relay extends DefaultHandler2 {
    /** Where the next event goes. */
    protected abstract DefaultHandler2 next() throws SAXException;

    /** What the sender gets when the next handler cannot write an event. By default the fault goes on as it is. */
    protected SAXException failed(Fault fault) {
        throw fault;
    }

    @Override
    public void startDocument() throws SAXException {
        try {
            next().startDocument();
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void endDocument() throws SAXException {
        try {
            next().endDocument();
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
        try {
            next().startPrefixMapping(prefix, uri);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void startElement(String uri, String local, String lexical, Attributes attributes) throws SAXException {
        try {
            next().startElement(uri, local, lexical, attributes);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void endElement(String uri, String local, String lexical) throws SAXException {
        try {
            next().endElement(uri, local, lexical);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        try {
            next().characters(text, start, length);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
        try {
            next().ignorableWhitespace(text, start, length);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        try {
            next().processingInstruction(target, data);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void comment(char[] text, int start, int length) throws SAXException {
        try {
            next().comment(text, start, length);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void startCDATA() throws SAXException {
        try {
            next().startCDATA();
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void endCDATA() throws SAXException {
        try {
            next().endCDATA();
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) throws SAXException {
        try {
            next().startDTD(name, publicId, systemId);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void endDTD() throws SAXException {
        try {
            next().endDTD();
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void startEntity(String name) throws SAXException {
        try {
            next().startEntity(name);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void endEntity(String name) throws SAXException {
        try {
            next().endEntity(name);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }

    @Override
    public void unparsedEntityDecl(String name, @Nullable String publicId, String systemId, String notation)
            throws SAXException {
        try {
            next().unparsedEntityDecl(name, publicId, systemId, notation);
        } catch (Fault fault) {
            throw failed(fault);
        }
    }
}
