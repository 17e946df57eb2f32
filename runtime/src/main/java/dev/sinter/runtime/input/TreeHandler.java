package dev.sinter.runtime.input;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.UnparsedEntity;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;

/** Builds a tree from SAX events. */
final class TreeHandler extends DefaultHandler2 {
    /** An open element: its namespaces, and the external entity that it is in. */
    private record Open(
            Namespaces inScope, String entityUri, @Nullable Open parent) {}

    /** SAX reports an enumeration as NMTOKEN. A caller's events may have null for a type. */
    private static final List<String> TOKEN_TYPES =
            Arrays.asList("ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS", "NOTATION");

    private TreeBuilder builder;
    private final Map<String, Name> names = new HashMap<>();

    /** Text is gathered first, because a parser may split a surrogate pair between two calls. */
    private final StringBuilder text = new StringBuilder();

    private Open open;
    private Namespaces next = Namespaces.NONE;
    private @Nullable Locator locator;
    private int entityDepth;

    TreeHandler(TreeBuilder builder, String uri) {
        this.builder = builder;
        this.open = new Open(Namespaces.NONE, uri, null);
    }

    /** For the next window of a document, just after a tag. */
    void continueIn(TreeBuilder later) {
        builder = later;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDocument() {
        builder.startDocument();
    }

    @Override
    public void endDocument() {
        flushText();
        builder.end();
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        next = next.with(prefix, uri);
    }

    @Override
    public void startElement(String uri, String local, String lexical, Attributes attributes) {
        flushText();
        builder.startElement(name(uri, local, lexical), next);
        String entityUri = entityUri();
        if (!entityUri.equals(open.entityUri)) {
            builder.markEntity(entityUri);
        }
        open = new Open(next, entityUri, open);
        for (int i = 0; i < attributes.getLength(); i++) {
            String attribute = attributes.getQName(i);
            if (!attribute.equals("xmlns") && !attribute.startsWith("xmlns:")) {
                builder.attribute(
                        name(attributes.getURI(i), attributes.getLocalName(i), attribute), value(attributes, i));
                if ("ID".equals(attributes.getType(i))) {
                    builder.markId();
                } else if ("IDREF".equals(attributes.getType(i)) || "IDREFS".equals(attributes.getType(i))) {
                    builder.markReference();
                }
            }
        }
    }

    @Override
    public void endElement(String uri, String local, String lexical) {
        flushText();
        builder.end();
        open = Objects.requireNonNull(open.parent);
        next = open.inScope;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    /** The data model has no whitespace in element content that a DTD declares (XDM 3.1, 6.7.3). */
    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {}

    @Override
    public void comment(char[] characters, int start, int length) {
        flushText();
        builder.leaf(Kind.COMMENT, Name.NONE, new String(characters, start, length));
    }

    @Override
    public void processingInstruction(String target, @Nullable String data) {
        flushText();
        builder.leaf(Kind.PROCESSING_INSTRUCTION, name("", target, target), data == null ? "" : data);
        String entityUri = entityUri();
        if (!entityUri.equals(open.entityUri)) {
            builder.markEntity(entityUri);
        }
    }

    @Override
    public void startEntity(String name) {
        entityDepth++;
    }

    @Override
    public void endEntity(String name) {
        entityDepth--;
    }

    @Override
    public void unparsedEntityDecl(String name, @Nullable String publicId, String systemId, String notation) {
        String uri = Uris.resolve(systemId, open.entityUri);
        builder.unparsedEntity(name, new UnparsedEntity(uri, publicId == null ? "" : publicId));
    }

    /** The JDK's parser leaves a single space at the end of a default that is not CDATA, against XML 1.0, 3.3.3. */
    private static String value(Attributes attributes, int index) {
        String value = attributes.getValue(index);
        return value.endsWith(" ") && TOKEN_TYPES.contains(attributes.getType(index))
                ? value.substring(0, value.length() - 1)
                : value;
    }

    private String entityUri() {
        String systemId = entityDepth == 0 || locator == null ? null : locator.getSystemId();
        return systemId == null ? open.entityUri : Uris.ofSystemId(systemId);
    }

    private void flushText() {
        if (text.length() > 0) {
            builder.text(text.toString());
            text.setLength(0);
        }
    }

    private Name name(String uri, String local, String lexical) {
        String key = lexical.isEmpty() ? local : lexical;
        Name name = names.get(key);
        if (name == null || !name.uri().equals(uri)) {
            int colon = key.indexOf(':');
            name = colon < 0 || uri.isEmpty()
                    ? new Name("", uri, key)
                    : new Name(key.substring(0, colon), uri, key.substring(colon + 1));
            names.put(key, name);
        }
        return name;
    }
}
