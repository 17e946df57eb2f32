package dev.sinter.runtime.input;

import dev.sinter.runtime.fault.Limit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * Gives the JDK's parser Sinter's limits in place of its own, which differ from release to release. Unless they are set,
 * those on entities grow with what has been read, so that they stop amplification, and not large documents.
 */
public final class ParserLimits {
    /** The characters of entities that each byte of input allows for. */
    static final int AMPLIFICATION = 10;

    /** The limit on all entities together covers these. */
    private static final List<String> NEEDLESS = List.of(
            "jdk.xml.maxGeneralEntitySizeLimit",
            "jdk.xml.maxParameterEntitySizeLimit",
            "jdk.xml.entityReplacementLimit");

    /** By the codes that start the parser's messages in every language. */
    private static final Map<String, Limit> BY_CODE = Map.of(
            "JAXP00010001", Limit.ENTITY_REFERENCES,
            "JAXP00010002", Limit.ATTRIBUTES,
            "JAXP00010004", Limit.ENTITY_TEXT,
            "JAXP00010005", Limit.NAME_LENGTH,
            "JAXP00010006", Limit.ELEMENT_DEPTH);

    private final XMLReader reader = newReader();
    private final Set<String> entities = new HashSet<>();
    private long bytesRead;

    public ParserLimits() {
        for (String property : NEEDLESS) {
            if (System.getProperty(property) == null) {
                set(property, "0");
            }
        }
        for (Limit limit : BY_CODE.values()) {
            set(limit);
        }
        int deepest = Limit.ENTITY_DEPTH.value();
        if (deepest < Integer.MAX_VALUE) {
            set("http://xml.org/sax/properties/declaration-handler", new EntityNesting(deepest));
        }
    }

    private static XMLReader newReader() {
        try {
            return SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        } catch (ParserConfigurationException | SAXException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public XMLReader reader() {
        return reader;
    }

    /** An external entity counts once, however often it is referred to. */
    void allowFor(FileCopy entity) {
        if (entities.add(entity.uri())) {
            allowFor(entity.bytes().length);
        }
    }

    void allowFor(int bytes) {
        bytesRead += bytes;
        set(Limit.ENTITY_TEXT);
        set(Limit.ENTITY_REFERENCES);
    }

    /** Null if the parser's message is not about a limit. */
    @Nullable
    String refusal(String message) {
        for (Map.Entry<String, Limit> known : BY_CODE.entrySet()) {
            if (message.startsWith(known.getKey())) {
                return known.getValue().refusal(valueOf(known.getValue()));
            }
        }
        return null;
    }

    private int valueOf(Limit limit) {
        int growth = limit == Limit.ENTITY_TEXT ? AMPLIFICATION : limit == Limit.ENTITY_REFERENCES ? 1 : 0;
        return (int) Math.min(limit.value() + (limit.isSet() ? 0 : growth * bytesRead), Integer.MAX_VALUE);
    }

    private void set(Limit limit) {
        set(limit.property(), Integer.toString(valueOf(limit)));
    }

    private void set(String property, Object value) {
        try {
            reader.setProperty(property, value);
        } catch (SAXException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
