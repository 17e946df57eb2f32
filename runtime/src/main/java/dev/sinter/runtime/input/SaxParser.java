package dev.sinter.runtime.input;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Interruption;
import dev.sinter.runtime.fault.Limit;
import java.io.IOException;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** One parse by a SAX reader, with DTDs and entities under the access policy, and nothing printed. */
final class SaxParser extends XMLFilterImpl implements LexicalHandler, Content.End {
    private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";

    private final Resources resources;
    private final String uri;
    private final boolean isModule;
    private final Entities entities;
    private final @Nullable Content content;

    private DefaultHandler2 handler = new DefaultHandler2();
    private @Nullable EntityResolver callersResolver;
    private @Nullable Locator locator;
    private @Nullable ParserLimits limits;
    private final int deepest = Limit.ELEMENT_DEPTH.value();
    private int depth;
    private boolean inDtd;
    private String externalSubset = "";

    /** Why a part of the DTD was skipped, if one was. */
    private @Nullable String skipped;

    SaxParser(Resources resources, String uri, boolean isModule, @Nullable Content content) {
        this.resources = resources;
        this.uri = uri;
        this.isModule = isModule;
        this.entities = new Entities(resources, uri, isModule);
        this.content = content;
    }

    /** Parses with the JDK's parser, under Sinter's limits. */
    void parse(InputSource input, DefaultHandler2 target) throws IOException, SAXException {
        limits = new ParserLimits();
        if (content instanceof Content.Bytes) {
            limits.allowFor(content.length());
        }
        try {
            parse(limits.reader(), input, target);
        } catch (Fault fault) {
            throw fault.code().equals(Fault.LIMIT)
                    ? new SinterException(Fault.LIMIT, fault.description(), here())
                    : fault;
        }
    }

    @Override
    public void progress(int bytes) {
        Interruption.check();
        if (limits != null && content instanceof Content.Large) {
            limits.allowFor(bytes);
        }
    }

    void parse(XMLReader reader, InputSource input, DefaultHandler2 target) throws IOException, SAXException {
        handler = target;
        EntityResolver installed = reader.getEntityResolver();
        callersResolver = installed instanceof SaxParser earlier ? earlier.callersResolver : installed;
        setContentHandler(target);
        reader.setContentHandler(this);
        reader.setDTDHandler(target);
        reader.setEntityResolver(this);
        if (reader.getErrorHandler() == null || reader.getErrorHandler() instanceof SaxParser) {
            reader.setErrorHandler(this);
        }
        offerSettings(reader);
        try {
            reader.parse(input);
        } catch (UnsupportedEncodingException unknown) {
            throw new SAXParseException("the encoding " + unknown.getMessage() + " is not supported", locator);
        } finally {
            reader.setEntityResolver(installed);
        }
    }

    /** A reader that only stands in for a parser may know neither setting. */
    private boolean offerSettings(XMLReader reader) {
        try {
            reader.setProperty(LEXICAL_HANDLER, this);
            reader.setFeature("http://xml.org/sax/features/namespaces", true);
            return true;
        } catch (SAXNotRecognizedException | SAXNotSupportedException unknown) {
            return false;
        }
    }

    @Override
    public InputSource resolveEntity(String publicId, String systemId) throws SAXException, IOException {
        InputSource supplied = callersResolver == null ? null : callersResolver.resolveEntity(publicId, systemId);
        if (supplied != null) {
            return supplied;
        }
        if (systemId.equals(StandInDtd.UNREAD)) {
            throw new SAXParseException(needsSkipped("the document uses an entity that is not declared"), locator);
        }
        String entityUri = Uris.ofSystemId(systemId);
        Finder finder = resources.finder();
        boolean isOptional = finder != null && inDtd && entityUri.equals(externalSubset);
        if (finder != null && isOptional && !finder.readsDtd()) {
            return without(entityUri, "--novalid is given");
        }

        try {
            FileCopy entity = entities.read(publicId, entityUri);
            if (entity == null) {
                return skip(entityUri, resources.advised(entityUri, String.valueOf(entities.refusal(entityUri))));
            }
            if (limits != null) {
                limits.allowFor(entity);
            }
            InputSource input = new InputSource(Respelling.forParser(entity.bytes(), entity.bytes().length, null));
            input.setSystemId(entity.uri());
            return input;
        } catch (IOException failure) {
            if (isOptional) {
                return skip(entityUri, Fetcher.failure(entityUri, failure));
            }
            throw new SAXParseException(Fetcher.failure(entityUri, failure), locator);
        }
    }

    private InputSource skip(String entityUri, String refusal) {
        if (!inDtd) {
            throw new SinterException(Fault.REFUSED, refusal, here());
        }
        resources.warn(new SinterException(Fault.REFUSED, "the DTD is skipped: " + refusal, here()));
        return without(entityUri, refusal);
    }

    /** What stands in for a part of the DTD. */
    private InputSource without(String entityUri, String reason) {
        skipped = reason;
        boolean isLast = entityUri.equals(externalSubset);
        return new InputSource(new StringReader(isLast && content != null ? StandInDtd.of(content.roughText()) : ""));
    }

    /** The parser of JDK 17 prints a stack trace if it is left to find an end within the DTD. */
    @Override
    public int reached() {
        if (inDtd) {
            throw new SinterException(isModule ? "XTSE0165" : "FODC0002", "the file ends within its DTD", here());
        }
        return -1;
    }

    private Location here() {
        if (locator == null) {
            return new Location(uri, 0, 0);
        }
        String file = locator.getSystemId() == null ? uri : locator.getSystemId();
        return new Location(file, Math.max(locator.getLineNumber(), 0), Math.max(locator.getColumnNumber(), 0));
    }

    private String needsSkipped(String message) {
        return skipped == null ? message : message + " (the DTD was skipped: " + skipped + ")";
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
        super.setDocumentLocator(documentLocator);
    }

    /** The parser does not limit the depth of XML 1.1. */
    @Override
    public void startElement(String namespace, String local, String lexical, Attributes attributes)
            throws SAXException {
        if (++depth > deepest && limits != null) {
            throw new SinterException(Fault.LIMIT, Limit.ELEMENT_DEPTH.refusal(deepest), here());
        }
        super.startElement(namespace, local, lexical, attributes);
    }

    @Override
    public void endElement(String namespace, String local, String lexical) throws SAXException {
        depth--;
        super.endElement(namespace, local, lexical);
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
        if (!inDtd) {
            throw new SAXParseException(needsSkipped("the entity &" + name + "; is not declared"), locator);
        }
    }

    @Override
    public void fatalError(SAXParseException failure) throws SAXException {
        String message = String.valueOf(failure.getMessage());
        String refusal = limits == null ? null : limits.refusal(message);
        if (refusal != null) {
            throw new SinterException(Fault.LIMIT, refusal, here());
        }
        throw skipped == null || !(message.contains("&") || message.contains("entity"))
                ? failure
                : new SAXParseException(needsSkipped(message), locator);
    }

    @Override
    public void startDTD(String name, String publicId, @Nullable String systemId) throws SAXException {
        inDtd = true;
        externalSubset = systemId == null ? "" : Uris.resolve(systemId, uri.isEmpty() ? "./" : uri);
        handler.startDTD(name, publicId, systemId);
    }

    @Override
    public void endDTD() throws SAXException {
        inDtd = false;
        handler.endDTD();
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        if (!inDtd) {
            handler.processingInstruction(target, data);
        }
    }

    @Override
    public void comment(char[] text, int start, int length) throws SAXException {
        if (!inDtd) {
            handler.comment(text, start, length);
        }
    }

    @Override
    public void startEntity(String name) throws SAXException {
        handler.startEntity(name);
    }

    @Override
    public void endEntity(String name) throws SAXException {
        handler.endEntity(name);
    }

    @Override
    public void startCDATA() throws SAXException {
        handler.startCDATA();
    }

    @Override
    public void endCDATA() throws SAXException {
        handler.endCDATA();
    }
}
