package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.transform.Result;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.Locator2;

/**
 * Copies the SAX events of a namespace-aware parser to a result. Unlike a tree, it keeps the version, CDATA sections, the identifiers
 * of the document type, and the whitespace that a DTD makes ignorable.
 */
public final class ResultHandler extends DefaultHandler2 {
    private static final int MOST_PENDING = 8192;

    private final Destination destination;
    private final ResultOutput out;
    private final boolean obeysMarkers;
    private final Map<String, Name> names = new HashMap<>();
    private final Deque<Namespaces> outer = new ArrayDeque<>();

    /** Text is gathered first, because a parser may split a surrogate pair between two calls. */
    private final StringBuilder text = new StringBuilder();

    private Namespaces inScope = Namespaces.NONE;
    private Namespaces next = Namespaces.NONE;
    private @Nullable Locator locator;
    private boolean inCdata;
    private boolean escapes = true;

    /** JAXP's instructions that turn escaping off and on are for programs to send: in a document's text they are data. */
    public ResultHandler(Destination destination, boolean obeysMarkers) {
        this.destination = destination;
        this.out = destination.output();
        this.obeysMarkers = obeysMarkers;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void endDocument() {
        flush();
        destination.finish();
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        out.documentType(name, publicId, systemId);
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        next = next.with(prefix, uri);
    }

    @Override
    public void startElement(String uri, String local, String lexical, Attributes attributes) {
        if (outer.isEmpty() && locator instanceof Locator2 source && "1.1".equals(source.getXMLVersion())) {
            out.sourceIsXml11();
        }
        flush();
        out.startElement(name(uri, local, lexical), next);
        if (inScope.hasDefault() && !next.hasDefault()) {
            out.undeclareDefaultNamespace();
        }
        outer.push(inScope);
        inScope = next;
        for (int i = 0; i < attributes.getLength(); i++) {
            out.attribute(
                    name(attributes.getURI(i), attributes.getLocalName(i), attributes.getQName(i)),
                    attributes.getValue(i));
        }
    }

    private Name name(String uri, String local, String lexical) {
        Name name = names.get(lexical);
        if (name == null || !name.uri().equals(uri)) {
            name = new Name(lexical.substring(0, Math.max(0, lexical.length() - local.length() - 1)), uri, local);
            names.put(lexical, name);
        }
        return name;
    }

    @Override
    public void endElement(String uri, String local, String lexical) {
        flush();
        out.endElement();
        inScope = outer.pop();
        next = inScope;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
        if (!inCdata && text.length() > MOST_PENDING && !Character.isHighSurrogate(text.charAt(text.length() - 1))) {
            flush();
        }
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        characters(characters, start, length);
    }

    @Override
    public void startCDATA() {
        flush();
        inCdata = true;
    }

    @Override
    public void endCDATA() {
        out.cdata(text.toString());
        text.setLength(0);
        inCdata = false;
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        flush();
        out.comment(ComputedText.constructedComment(new String(characters, start, length)));
    }

    @Override
    public void processingInstruction(String target, String data) {
        flush();
        if (obeysMarkers && target.equals(Result.PI_DISABLE_OUTPUT_ESCAPING)) {
            escapes = false;
        } else if (obeysMarkers && target.equals(Result.PI_ENABLE_OUTPUT_ESCAPING)) {
            escapes = true;
        } else {
            out.processingInstruction(target, ComputedText.constructedInstruction(data));
        }
    }

    private void flush() {
        if (text.isEmpty()) {
            return;
        }
        if (escapes) {
            out.text(text.toString());
        } else {
            out.unescapedText(text.toString());
        }
        text.setLength(0);
    }
}
