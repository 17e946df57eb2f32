package dev.sinter.runtime.input;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Makes other software's SAX events those of a namespace-aware parser. They may come without expanded names or without
 * lexical ones, declare namespaces as attributes or not at all, and leave out the start of the document. What is within
 * a DTD is dropped, and so is the end of a prefix mapping, which no handler here needs.
 */
public final class EventRepair extends Relay {
    private record Open(
            Name name, Namespaces inScope, @Nullable Open parent) {}

    private final DefaultHandler2 handler;
    private final boolean isCopy;
    private final Map<String, String> declared = new LinkedHashMap<>();
    private final Map<String, Name> names = new HashMap<>();
    private final AttributesImpl repaired = new AttributesImpl();
    private Open open = new Open(Name.NONE, Namespaces.NONE, null);
    private boolean hasStarted;
    private boolean hasEnded;
    private boolean inDtd;

    /** A name whose prefix is not declared is an error, except in a copy, which keeps it as it is written. */
    public EventRepair(DefaultHandler2 handler, boolean isCopy) {
        this.isCopy = isCopy;
        this.handler = handler;
    }

    @Override
    protected DefaultHandler2 next() throws SAXException {
        if (hasEnded) {
            throw new SAXException("there is content after the end of the document");
        }
        startDocument();
        return handler;
    }

    @Override
    public void setDocumentLocator(@Nullable Locator locator) {
        if (locator != null) {
            handler.setDocumentLocator(locator);
        }
    }

    @Override
    public void startDocument() throws SAXException {
        if (!hasStarted) {
            hasStarted = true;
            handler.startDocument();
        }
    }

    @Override
    public void endDocument() throws SAXException {
        if (open.parent != null) {
            throw new SAXException("the document ends within the element " + open.name.lexical());
        }
        if (!hasEnded) {
            next().endDocument();
            hasEnded = true;
        }
    }

    @Override
    public void startPrefixMapping(@Nullable String prefix, @Nullable String uri) {
        declared.put(orEmpty(prefix), orEmpty(uri));
    }

    @Override
    public void startElement(
            @Nullable String uri, @Nullable String local, @Nullable String lexical, @Nullable Attributes attributes)
            throws SAXException {
        Attributes given = attributes == null ? new AttributesImpl() : attributes;
        Namespaces inScope = declarations(given);
        Name name = name(uri, local, lexical, inScope, Objects.requireNonNull(inScope.uriOf("")));
        inScope = inScope.with(name.prefix(), name.uri());
        repaired.clear();
        for (int i = 0; i < given.getLength(); i++) {
            if (declaredPrefix(given.getQName(i)) == null) {
                inScope = addAttribute(given, i, inScope);
            }
        }
        for (String prefix : inScope.prefixesChangedFrom(open.inScope)) {
            next().startPrefixMapping(prefix, Objects.requireNonNull(inScope.uriOf(prefix)));
        }
        open = new Open(name, inScope, open);
        next().startElement(name.uri(), name.local(), name.lexical(), repaired);
    }

    private Namespaces declarations(Attributes attributes) {
        for (int i = 0; i < attributes.getLength(); i++) {
            String prefix = declaredPrefix(attributes.getQName(i));
            if (prefix != null) {
                declared.putIfAbsent(prefix, orEmpty(attributes.getValue(i)));
            }
        }
        Namespaces inScope = open.inScope;
        if (!declared.isEmpty()) {
            for (Map.Entry<String, String> binding : declared.entrySet()) {
                inScope = inScope.with(binding.getKey(), binding.getValue());
            }
            declared.clear();
        }
        return inScope;
    }

    /** Null unless an attribute of this name declares a namespace. */
    static @Nullable String declaredPrefix(@Nullable String attribute) {
        if (attribute == null || !attribute.startsWith("xmlns")) {
            return null;
        }
        return attribute.equals("xmlns") ? "" : attribute.startsWith("xmlns:") ? attribute.substring(6) : null;
    }

    /** Returns the element's namespaces, with what the attribute needs. */
    private Namespaces addAttribute(Attributes given, int index, Namespaces inScope) throws SAXException {
        Name name = name(given.getURI(index), given.getLocalName(index), given.getQName(index), inScope, "");
        for (int suffix = 0; name.hasUri() && !isFree(name, inScope); suffix++) {
            name = name.withPrefix("ns" + suffix);
        }
        repaired.addAttribute(
                name.uri(), name.local(), name.lexical(), given.getType(index), orEmpty(given.getValue(index)));
        return name.hasUri() ? inScope.with(name.prefix(), name.uri()) : inScope;
    }

    private static boolean isFree(Name attribute, Namespaces inScope) {
        return !attribute.prefix().isEmpty() && (inScope.uriOf(attribute.prefix()) == null || inScope.binds(attribute));
    }

    private Name name(
            @Nullable String uri,
            @Nullable String local,
            @Nullable String lexical,
            Namespaces inScope,
            String defaultUri)
            throws SAXException {
        String written = orEmpty(lexical).isEmpty() ? lexical(orEmpty(uri), orEmpty(local), inScope) : orEmpty(lexical);
        int colon = written.indexOf(':', 1);
        String prefix = colon < 0 ? "" : written.substring(0, colon);
        String namespace = !orEmpty(uri).isEmpty() ? uri : colon < 0 ? defaultUri : inScope.uriOf(prefix);
        if (namespace == null && isCopy) {
            return new Name("", defaultUri, written);
        } else if (namespace == null) {
            throw new SAXException("the prefix of " + written + " is not declared");
        }
        Name name = names.get(written);
        if (name == null || !name.uri().equals(namespace)) {
            name = new Name(prefix, namespace, written.substring(colon + 1));
            names.put(written, name);
        }
        return name;
    }

    private static String lexical(String uri, String local, Namespaces inScope) throws SAXException {
        if (local.isEmpty()) {
            throw new SAXException("an element or an attribute has no name");
        }
        for (int i = 0; i < inScope.size(); i++) {
            if (inScope.uri(i).equals(uri) && !inScope.prefix(i).isEmpty()) {
                return inScope.prefix(i) + ":" + local;
            }
        }
        return uri.equals(Name.XML_URI) ? "xml:" + local : local;
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    @Override
    public void endElement(String uri, String local, String lexical) throws SAXException {
        Open closed = open;
        if (closed.parent == null) {
            throw new SAXException("the element " + lexical + " ends, but did not start");
        }
        open = closed.parent;
        handler.endElement(closed.name.uri(), closed.name.local(), closed.name.lexical());
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) throws SAXException {
        inDtd = true;
        super.startDTD(name, publicId, systemId);
    }

    @Override
    public void endDTD() throws SAXException {
        inDtd = false;
        super.endDTD();
    }

    @Override
    public void comment(char[] text, int start, int length) throws SAXException {
        if (!inDtd) {
            super.comment(text, start, length);
        }
    }

    @Override
    public void processingInstruction(String target, @Nullable String data) throws SAXException {
        if (!inDtd) {
            super.processingInstruction(target, orEmpty(data));
        }
    }
}
