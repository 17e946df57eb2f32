package dev.sinter.runtime.xinclude;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.AttributesImpl;

/** Passes on the events of one file, or of a part of one, but for those of XInclude's elements. */
final class IncludeFilter extends DefaultHandler2 {
    /** The first is that of a draft, which old documents have and libxml2 takes. */
    private static final List<String> NAMESPACES =
            List.of("http://www.w3.org/2003/XInclude", "http://www.w3.org/2001/XInclude");

    private enum Role {
        PASSED,
        INCLUDE,
        FALLBACK,
        DROPPED
    }

    /** An open element. */
    private static final class Open {
        final Role role;
        final String base;
        final String entity;

        /** The base URI that what stands in it will have in the result. */
        final String resultBase;

        /** Those that it declares; with those of the elements around it, where these are not passed on. */
        final Map<String, String> prefixes;

        /** Why an inclusion needs its fallback, until that is found. */
        @Nullable
        SinterException failure;

        Open(Role role, String base, String entity, String resultBase, Map<String, String> prefixes) {
            this.role = role;
            this.base = base;
            this.entity = entity;
            this.resultBase = resultBase;
            this.prefixes = prefixes;
        }

        boolean passesContent() {
            return role == Role.PASSED || role == Role.FALLBACK;
        }
    }

    private final Inclusions.Document document;
    private final Merged merged;
    private final Deque<Open> open = new ArrayDeque<>();
    private Map<String, String> prefixes = new LinkedHashMap<>();
    private @Nullable Locator locator;

    /**
     * @param base the base URI around the events
     * @param resultBase the one around them in the result; null if they are the whole of that
     */
    IncludeFilter(Inclusions.Document document, Merged merged, String base, @Nullable String resultBase) {
        this.document = document;
        this.merged = merged;
        // The default namespace of the including element must not reach into what is included.
        open.push(
                resultBase == null
                        ? new Open(Role.PASSED, base, document.file().uri(), base, Map.of())
                        : new Open(Role.FALLBACK, base, document.file().uri(), resultBase, Map.of("", "")));
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        if (documentLocator != null) {
            locator = documentLocator;
            merged.place = documentLocator;
        }
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        prefixes.put(prefix, uri);
    }

    @Override
    public void startElement(String uri, String local, String lexical, Attributes attributes) throws SAXException {
        Open parent = open.element();
        Role role = role(parent, NAMESPACES.contains(uri) ? local : "");
        String entity = locator == null || locator.getSystemId() == null
                ? parent.entity
                : Resources.uriOf(locator.getSystemId());
        String outerBase = entity.equals(parent.entity) ? parent.base : entity;
        String ownBase = attributes.getValue(Name.XML_URI, "base");
        String base = ownBase == null ? outerBase : Resources.absolute(ownBase, outerBase);
        Map<String, String> declared = new LinkedHashMap<>(parent.role == Role.PASSED ? Map.of() : parent.prefixes);
        declared.putAll(prefixes);
        prefixes = new LinkedHashMap<>();
        Open element = new Open(role, base, entity, role == Role.PASSED ? base : parent.resultBase, declared);
        open.push(element);
        if (role == Role.PASSED) {
            for (Map.Entry<String, String> binding : declared.entrySet()) {
                merged.content.startPrefixMapping(binding.getKey(), binding.getValue());
            }
            merged.content.startElement(
                    uri,
                    local,
                    lexical,
                    parent.role == Role.PASSED ? attributes : rebased(attributes, base, parent.resultBase));
        } else if (role == Role.INCLUDE) {
            Locator place = merged.place;
            element.failure = new Include(document, attributes, base, here()).writeTo(merged, parent.resultBase);
            merged.place = place;
        } else if (role == Role.FALLBACK) {
            parent.failure = null;
        }
    }

    /** The name is empty for an element that is not XInclude's. */
    private Role role(Open parent, String name) {
        if (!parent.passesContent()) {
            return parent.failure != null && name.equals("fallback") ? Role.FALLBACK : Role.DROPPED;
        } else if (name.equals("fallback")) {
            throw new SinterException("FODC0002", "xi:fallback may stand only in xi:include", here());
        }
        return name.equals("include") ? Role.INCLUDE : Role.PASSED;
    }

    /** XInclude 1.0, 4.5.5. As in libxml2, an element from the same folder gets no {@code xml:base}. */
    private static Attributes rebased(Attributes attributes, String base, String resultBase) {
        String reference = relative(base, resultBase);
        AttributesImpl rebased = new AttributesImpl(attributes);
        int own = attributes.getIndex(Name.XML_URI, "base");
        if (own >= 0) {
            rebased.setValue(own, reference);
        } else if (reference.contains("/")) {
            rebased.addAttribute(Name.XML_URI, "base", "xml:base", "CDATA", reference);
        }
        return rebased;
    }

    private static String relative(String uri, String base) {
        String folder = base.isEmpty() ? Resources.uriOf("./") : base.substring(0, base.lastIndexOf('/') + 1);
        StringBuilder up = new StringBuilder();
        while (!uri.startsWith(folder) && folder.startsWith("file:/")) {
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
            up.append("../");
        }
        return !folder.isEmpty() && uri.startsWith(folder) ? up + uri.substring(folder.length()) : uri;
    }

    private Location here() {
        return new Location(open.element().entity, locator == null ? 0 : Math.max(locator.getLineNumber(), 0), 0);
    }

    @Override
    public void endElement(String uri, String local, String lexical) throws SAXException {
        Open element = open.pop();
        if (element.failure != null) {
            throw element.failure;
        } else if (element.role == Role.PASSED) {
            merged.content.endElement(uri, local, lexical);
            for (String prefix : element.prefixes.keySet()) {
                merged.content.endPrefixMapping(prefix);
            }
        }
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        if (open.element().passesContent()) {
            merged.content.characters(text, start, length);
        }
    }

    @Override
    public void ignorableWhitespace(char[] text, int start, int length) throws SAXException {
        if (open.element().passesContent()) {
            merged.content.ignorableWhitespace(text, start, length);
        }
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        if (open.element().passesContent()) {
            merged.content.processingInstruction(target, data);
        }
    }

    @Override
    public void comment(char[] text, int start, int length) throws SAXException {
        if (open.element().passesContent()) {
            merged.lexical.comment(text, start, length);
        }
    }

    @Override
    public void startEntity(String name) throws SAXException {
        merged.lexical.startEntity(name);
    }

    @Override
    public void endEntity(String name) throws SAXException {
        merged.lexical.endEntity(name);
    }

    @Override
    public void unparsedEntityDecl(String name, String publicId, String systemId, String notation) throws SAXException {
        merged.declarations.unparsedEntityDecl(name, publicId, systemId, notation);
    }
}
