package dev.sinter.runtime.input;

import static dev.sinter.runtime.input.Markup.require;

import dev.sinter.runtime.fault.Limit;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a DTD says that changes a tree: entities, defaults, the types of attributes, and where whitespace is dropped. */
final class Dtd {
    /** Reads the external parts of a DTD. */
    interface Files {
        /** Null leaves the document to the JDK's parser, which explains why. An empty base is the document's URI. */
        @Nullable
        FileCopy read(@Nullable String publicId, String systemId, String baseUri);
    }

    enum AttributeType {
        CDATA,
        ID,
        REFERENCE,
        TOKENS
    }

    /** An attribute that has a default. */
    record Default(Symbol symbol, AttributeType type, InputBuffer value) {}

    static final class ElementType {
        final Map<String, AttributeType> attributes = new HashMap<>();
        final List<Default> defaults = new ArrayList<>(0);
        boolean isDeclared;
        boolean hasOnlyElements;
    }

    static final int DEEPEST = 40;

    private static final ElementType UNDECLARED = new ElementType();

    /** Expansion may cost this much, and ten times the document's length; the JDK's parser has the last word beyond. */
    private static final int FREE_EXPANSION = 4 << 20;

    private static final int COST_OF_A_REFERENCE = 32;

    private final Map<String, ElementType> elements = new HashMap<>();

    /** The replacement texts, each followed by a {@code <}. Null for an entity that the scanner does not take. */
    private final Map<String, @Nullable InputBuffer> entities = new HashMap<>();

    private long allowance = FREE_EXPANSION;

    /** What is left of the limits that the user has set, which do not grow with the document. */
    private long ceiling =
            Math.min(ceiling(Limit.ENTITY_TEXT, 1), ceiling(Limit.ENTITY_REFERENCES, COST_OF_A_REFERENCE));

    private static long ceiling(Limit limit, long cost) {
        return limit.isSet() && limit.value() < Integer.MAX_VALUE ? cost * limit.value() : Long.MAX_VALUE;
    }

    ElementType declare(String element) {
        ElementType type = elements.get(element);
        if (type == null) {
            type = new ElementType();
            elements.put(element, type);
        }
        return type;
    }

    ElementType typeOf(Symbol element) {
        if (element.type == null) {
            element.type = elements.getOrDefault(element.lexical(), UNDECLARED);
        }
        return element.type;
    }

    /** The first declaration holds. */
    void declareEntity(String name, @Nullable InputBuffer text) {
        if (!entities.containsKey(name)) {
            entities.put(name, text);
        }
    }

    /** The replacement text for the reference at an index. */
    InputBuffer entity(byte[] in, int at) {
        InputBuffer text = entities.get(Markup.asciiName(in, at + 1));
        if (text == null) {
            throw new Declined();
        }
        require(in[Markup.skipAsciiName(in, at + 1)] == ';');
        charge(text.length);
        return text;
    }

    void allowFor(int documentLength) {
        allowance += (long) ParserLimits.AMPLIFICATION * documentLength;
    }

    void charge(int length) {
        allowance -= length + COST_OF_A_REFERENCE;
        ceiling -= length + COST_OF_A_REFERENCE;
        require(allowance > 0 && ceiling > 0);
    }

    /** Adds a part of an attribute's value, with its references expanded (XML 1.0, 3.3.3). */
    void expandValue(byte[] in, int start, int end, int depth, InputBuffer value) {
        require(depth < DEEPEST);
        for (int at = start; at < end; ) {
            if (in[at] != '&') {
                require(in[at] != '<');
                value.append(XmlChars.isSpace(in[at]) ? (byte) ' ' : in[at]);
                at++;
            } else if (Markup.namesEntity(in, at)) {
                InputBuffer text = entity(in, at);
                expandValue(text.bytes, 0, text.length - 1, depth + 1, value);
                at = Markup.skipAsciiName(in, at + 1) + 1;
            } else {
                value.appendCharacter(Markup.reference(in, at));
                at = Markup.skipReference(in, at);
            }
        }
    }

    /** Drops the outer and the repeated spaces of a value that is not CDATA, and returns its new end. */
    static int collapse(byte[] value, int start, int end) {
        int written = start;
        for (int at = start; at < end; at++) {
            if (value[at] != ' ' || (written > start && value[written - 1] != ' ')) {
                value[written++] = value[at];
            }
        }
        return written > start && value[written - 1] == ' ' ? written - 1 : written;
    }
}
