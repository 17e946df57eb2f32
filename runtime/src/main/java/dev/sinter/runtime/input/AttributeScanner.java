package dev.sinter.runtime.input;

import static dev.sinter.runtime.input.Markup.require;

import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of a start tag. They are held back, because a later one may declare a namespace. */
final class AttributeScanner {
    /** Duplicates are found by comparing all pairs, which is quick only for so many. */
    private static final int MOST = 256;

    /** The value is in the input where it needed no change, and else in {@link #normalized}. */
    private static final class Slot {
        Symbol symbol;
        boolean isNormalized;
        int start;
        int end;
        Dtd.AttributeType type = Dtd.AttributeType.CDATA;

        Slot(Symbol symbol) {
            this.symbol = symbol;
        }
    }

    private final byte[] in;
    private final Symbols symbols;
    private Slot[] slots = new Slot[4];
    private int size;
    private byte[] normalized = {};
    private int normalizedSize;

    @Nullable
    Dtd dtd;

    AttributeScanner(byte[] in, Symbols symbols) {
        this.in = in;
        this.symbols = symbols;
    }

    /** Reads from the end of an element's name, and returns the index of the {@code /} or {@code >} that follows. */
    int scan(int start) {
        size = 0;
        normalizedSize = 0;
        int at = start;
        while (in[at] != '>' && in[at] != '/') {
            require(XmlChars.isSpace(in[at]));
            at = Markup.skipSpace(in, at + 1);
            if (in[at] != '>' && in[at] != '/') {
                at = attribute(at);
            }
        }
        return at;
    }

    private int attribute(int start) {
        Symbol symbol = symbols.at(start);
        int at = start + symbol.length;
        if (in[at] != '=') {
            at = Markup.skipSpace(in, at);
            require(in[at] == '=');
        }
        if (in[++at] != '"') {
            at = Markup.skipSpace(in, at);
            require(in[at] == '"' || in[at] == '\'');
        }
        return value(newSlot(symbol), at + 1, in[at]);
    }

    private Slot newSlot(Symbol symbol) {
        for (int i = 0; i < size; i++) {
            require(slots[i].symbol != symbol);
        }
        if (size == slots.length) {
            require(size < MOST);
            slots = Arrays.copyOf(slots, size * 2);
        }
        Slot slot = slots[size];
        if (slot == null) {
            slot = new Slot(symbol);
            slots[size] = slot;
        } else if (slot.symbol != symbol) {
            slot.symbol = symbol;
        }
        size++;
        return slot;
    }

    private int value(Slot slot, int start, byte quote) {
        int at = start;
        long stops;
        do {
            long word = Words.get(in, at);
            long passed = Words.atLeast(word, ' ') & Words.isNot(word, '<') & Words.isNot(word, '&');
            stops = Words.stops(word, passed & Words.isNot(word, quote));
            at += Words.countBefore(stops);
        } while (stops == 0);
        slot.isNormalized = in[at] != quote;
        if (slot.isNormalized) {
            return normalize(slot, start, quote);
        }
        slot.start = start;
        slot.end = at;
        return at + 1;
    }

    /** XML 1.0, 3.3.3. */
    private int normalize(Slot slot, int start, byte quote) {
        slot.start = normalizedSize;
        int at = start;
        while (in[at] != quote) {
            if (normalized.length - normalizedSize < Utf8.LONGEST) {
                normalized = Arrays.copyOf(normalized, normalized.length * 2 + 128);
            }
            if (in[at] == '&' && dtd != null && Markup.namesEntity(in, at)) {
                int end = Markup.skipAsciiName(in, at + 1) + 1;
                InputBuffer expanded = InputBuffer.empty();
                dtd.expandValue(in, at, end, 0, expanded);
                append(expanded.bytes, 0, expanded.length);
                at = end;
            } else if (in[at] == '&') {
                normalizedSize = Utf8.encode(Markup.reference(in, at), normalized, normalizedSize);
                at = Markup.skipReference(in, at);
            } else if (XmlChars.isSpace(in[at])) {
                normalized[normalizedSize++] = ' ';
                at += in[at] == '\r' && in[at + 1] == '\n' ? 2 : 1;
            } else {
                require(in[at] != '<');
                for (int end = Markup.skipCharacter(in, at); at < end; at++) {
                    normalized[normalizedSize++] = in[at];
                }
            }
        }
        slot.end = normalizedSize;
        return at + 1;
    }

    private void append(byte[] bytes, int start, int length) {
        if (normalized.length - normalizedSize < length) {
            normalized = Arrays.copyOf(normalized, 2 * (normalizedSize + length));
        }
        System.arraycopy(bytes, start, normalized, normalizedSize, length);
        normalizedSize += length;
    }

    private void replaceValue(Slot slot, byte[] bytes, int start, int end) {
        slot.start = normalizedSize;
        append(bytes, start, end - start);
        slot.end = normalizedSize;
        slot.isNormalized = true;
    }

    /** Gives the attributes their declared types, and adds those that have a default. */
    void complete(Dtd.ElementType element) {
        int given = size;
        for (int i = 0; i < given; i++) {
            Slot slot = slots[i];
            slot.type = element.attributes.getOrDefault(slot.symbol.lexical(), Dtd.AttributeType.CDATA);
            if (slot.type != Dtd.AttributeType.CDATA) {
                replaceValue(slot, bytesOf(slot), slot.start, slot.end);
                slot.end = Dtd.collapse(normalized, slot.start, slot.end);
            }
        }
        for (int i = 0; i < element.defaults.size(); i++) {
            Dtd.Default missing = element.defaults.get(i);
            if (!isAmongFirst(given, missing.symbol())) {
                Slot slot = newSlot(missing.symbol());
                slot.type = missing.type();
                replaceValue(slot, missing.value().bytes, 0, missing.value().length);
            }
        }
    }

    private boolean isAmongFirst(int count, Symbol name) {
        for (int i = 0; i < count; i++) {
            if (slots[i].symbol.local.equals(name.local) && slots[i].symbol.prefix.equals(name.prefix)) {
                return true;
            }
        }
        return false;
    }

    /** The namespaces in scope after this tag's declarations. */
    Namespaces declare(Namespaces outer) {
        Namespaces inScope = outer;
        for (int i = 0; i < size; i++) {
            if (slots[i].symbol.declares) {
                inScope = declare(inScope, slots[i]);
            }
        }
        return inScope;
    }

    private Namespaces declare(Namespaces outer, Slot slot) {
        String prefix = slot.symbol.prefix.isEmpty() ? "" : slot.symbol.local;
        String uri = new String(bytesOf(slot), slot.start, slot.end - slot.start, StandardCharsets.UTF_8);
        require(prefix.equals("xml") == uri.equals(Name.XML_URI));
        require(!prefix.equals("xmlns") && !uri.equals(Name.XMLNS_URI));
        require((prefix.isEmpty() || !uri.isEmpty()) && uri.length() < Symbols.LONGEST_NAME);
        return outer.with(prefix, uri);
    }

    void addTo(TreeBuilder builder, Namespaces inScope) {
        for (int i = 0; i < size; i++) {
            Slot slot = slots[i];
            Symbol symbol = slot.symbol;
            if (symbol.declares) {
                continue;
            }
            symbol.resolve(Kind.ATTRIBUTE, inScope, builder);
            if (symbol.tag != TreeBuilder.NO_TAG) {
                builder.attribute(symbol.tag, bytesOf(slot), slot.start, slot.end);
            } else {
                checkExpandedName(symbol, inScope);
                builder.attribute(symbol.name, bytesOf(slot), slot.start, slot.end);
            }
            if (slot.type == Dtd.AttributeType.ID) {
                builder.markId();
            } else if (slot.type == Dtd.AttributeType.REFERENCE) {
                builder.markReference();
            }
        }
    }

    /** Of two spellings of one name, at least one has no tag, so only those need this check. */
    private void checkExpandedName(Symbol symbol, Namespaces inScope) {
        for (int i = 0; i < size; i++) {
            Symbol other = slots[i].symbol;
            if (other != symbol && !other.prefix.isEmpty() && other.local.equals(symbol.local)) {
                require(!symbol.name.uri().equals(inScope.uriOf(other.prefix)));
            }
        }
    }

    private byte[] bytesOf(Slot slot) {
        return slot.isNormalized ? normalized : in;
    }
}
