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
            if (in[at] == '&') {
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
