package dev.sinter.runtime.input;

import static dev.sinter.runtime.input.Markup.require;

import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tree straight from the bytes of well-formed XML 1.0 without a DTD. It checks all that it accepts, and
 * explains nothing: whatever it declines goes to the JDK's parser.
 */
final class XmlScanner {
    /** The namespaces around an open element that changes them. */
    private record Outer(
            Namespaces inScope, int depth, @Nullable Outer next) {}

    private final byte[] in;
    private final int length;
    private final TreeBuilder builder;
    private final Symbols symbols;
    private final AttributeScanner attributes;

    private Symbol[] open = new Symbol[16];
    private int depth;
    private Namespaces inScope = Namespaces.NONE;
    private Outer outer = new Outer(Namespaces.NONE, -1, null);

    private XmlScanner(InputBuffer input, TreeBuilder builder) {
        this.in = input.bytes;
        this.length = input.length;
        this.builder = builder;
        this.symbols = new Symbols(input, builder);
        this.attributes = new AttributeScanner(in, symbols);
    }

    /**
     * Returns whether the builder now holds the document. If not, it holds a part, and is of no use.
     *
     * @param isDecoded whether the input is UTF-8 whatever it declares
     */
    static boolean scan(InputBuffer input, boolean isDecoded, TreeBuilder builder) {
        try {
            XmlDeclaration declaration = new XmlDeclaration(input.bytes);
            Charset charset = declaration.charset();
            require(charset != null);
            InputBuffer utf8 = input;
            if (!isDecoded && charset != StandardCharsets.UTF_8 && !input.isAscii()) {
                require(charset == StandardCharsets.ISO_8859_1 && !new SavedFile(input, "").isUtf8());
                utf8 = InputBuffer.of(new String(input.bytes, 0, input.length, StandardCharsets.ISO_8859_1));
            }
            new XmlScanner(utf8, builder).document(declaration.end());
            return true;
        } catch (Declined declined) {
            return false;
        }
    }

    private void document(int start) {
        builder.startDocument();
        int at = miscellany(start);
        require(in[at] == '<');
        require(miscellany(element(at)) == length);
        builder.end();
    }

    private int miscellany(int start) {
        int at = Markup.skipSpace(in, start);
        while (in[at] == '<' && (in[at + 1] == '?' || in[at + 1] == '!')) {
            at = Markup.skipSpace(in, in[at + 1] == '?' ? instruction(at) : comment(at));
        }
        return at;
    }

    /**
     * Reads the document element with all that it holds. Most documents repeat themselves, so each start tag is first
     * compared with the one that came last time; the processor can then read on before the comparison is done.
     */
    private int element(int start) {
        Symbol last = symbols.at(start + 1);
        boolean isInLast = true;
        int at = start;
        while (true) {
            byte next = in[at + 1];
            if (next == '/') {
                last = open[depth - 1];
                isInLast = false;
                at = endTag(last, at + 2);
            } else if (next == '!' || next == '?') {
                at = otherMarkup(at);
            } else {
                Symbol symbol = isInLast ? last.lastFirstChild : last.lastNextSibling;
                if (symbol == null || !symbol.isAt(in, at + 1) || !endsName(in[at + 1 + symbol.length])) {
                    symbol = unexpected(last, isInLast, at + 1);
                }
                last = symbol;
                at += 1 + symbol.length;
                if (in[at] == '>') {
                    startElement(symbol);
                    isInLast = true;
                    at++;
                } else {
                    int outside = depth;
                    at = startTagWithMore(symbol, at);
                    isInLast = depth > outside;
                }
            }
            if (depth == 0) {
                return at;
            }
            if (in[at] != '<') {
                at = text(at);
            }
        }
    }

    private static boolean endsName(byte next) {
        return next == '>' || next == ' ' || next == '/';
    }

    private Symbol unexpected(Symbol last, boolean isInLast, int start) {
        Symbol symbol = symbols.at(start);
        if (isInLast) {
            last.lastFirstChild = symbol;
        } else {
            last.lastNextSibling = symbol;
        }
        return symbol;
    }

    private int startTagWithMore(Symbol symbol, int start) {
        int at = attributes.scan(start);
        Namespaces declared = attributes.declare(inScope);
        if (declared != inScope) {
            outer = new Outer(inScope, depth, outer);
            inScope = declared;
        }
        startElement(symbol);
        attributes.addTo(builder, declared);
        if (in[at] == '/') {
            require(in[++at] == '>');
            endElement();
        }
        return at + 1;
    }

    private void startElement(Symbol symbol) {
        symbol.resolve(Kind.ELEMENT, inScope, builder);
        if (symbol.tag != TreeBuilder.NO_TAG) {
            builder.startElement(symbol.tag, inScope);
        } else {
            builder.startElement(symbol.name, inScope);
        }
        if (depth == open.length) {
            open = Arrays.copyOf(open, depth * 2);
        }
        open[depth++] = symbol;
    }

    private int endTag(Symbol symbol, int start) {
        require(symbol.isAt(in, start));
        int at = start + symbol.length;
        if (in[at] != '>') {
            at = Markup.skipSpace(in, at);
            require(in[at] == '>');
        }
        endElement();
        return at + 1;
    }

    private void endElement() {
        builder.end();
        if (--depth == outer.depth) {
            inScope = outer.inScope;
            outer = Objects.requireNonNull(outer.next);
        }
    }

    /** Copies a word at a time, and then finds out how much of it was text. Text never grows by being read. */
    private int text(int start) {
        byte[] out = builder.textBuffer(length - start + Words.SIZE);
        int written = builder.textEnd();
        int at = start;
        while (true) {
            long word = Words.get(in, at);
            Words.set(out, written, word);
            long stops = Words.stops(word, Words.isPlainText(word));
            if (stops == 0) {
                at += Words.SIZE;
                written += Words.SIZE;
                continue;
            }
            int count = Words.countBefore(stops);
            at += count;
            builder.extendText(written + count);
            if (in[at] == '<') {
                return at;
            }
            at = specialText(at, out);
            written = builder.textEnd();
        }
    }

    /** Reads a reference, a line end, or characters that need a closer look. */
    private int specialText(int start, byte[] out) {
        int written = builder.textEnd();
        int at = start;
        if (in[at] == '&') {
            written = Utf8.encode(Markup.reference(in, at), out, written);
            at = Markup.skipReference(in, at);
        } else if (in[at] == '\r') {
            if (in[++at] != '\n') {
                out[written++] = '\n';
            }
        } else {
            require(!Markup.startsWith(in, at - 2, "]]>"));
            do {
                for (int end = Markup.skipCharacter(in, at); at < end; at++) {
                    out[written++] = in[at];
                }
            } while (in[at] < 0);
        }
        builder.extendText(written);
        return at;
    }

    private int otherMarkup(int start) {
        if (in[start + 1] == '?') {
            return instruction(start);
        }
        if (!Markup.startsWith(in, start, "<![CDATA[")) {
            return comment(start);
        }
        int textStart = start + "<![CDATA[".length();
        int end = Markup.find(in, textStart, "]]>");
        byte[] text = withLineFeeds(textStart, end);
        builder.text(text, 0, text.length);
        return end + "]]>".length();
    }

    private int comment(int start) {
        require(Markup.startsWith(in, start, "<!--"));
        int textStart = start + "<!--".length();
        int end = Markup.find(in, textStart, "--");
        require(in[end + 2] == '>');
        byte[] text = withLineFeeds(textStart, end);
        builder.leaf(Kind.COMMENT, Name.NONE, text, 0, text.length);
        return end + "-->".length();
    }

    private int instruction(int start) {
        Symbol target = symbols.at(start + 2);
        require(target.prefix.isEmpty() && !target.local.equalsIgnoreCase("xml"));
        int afterTarget = start + 2 + target.length;
        int dataStart = Markup.skipSpace(in, afterTarget);
        int end = Markup.find(in, dataStart, "?>");
        require(dataStart > afterTarget || end == afterTarget);
        byte[] data = withLineFeeds(dataStart, end);
        builder.leaf(Kind.PROCESSING_INSTRUCTION, Name.of(target.local), data, 0, data.length);
        return end + "?>".length();
    }

    /** XML 1.0, 2.11. */
    private byte[] withLineFeeds(int start, int end) {
        byte[] text = new byte[end - start];
        int size = 0;
        for (int at = start; at < end; at++) {
            if (in[at] != '\r') {
                text[size++] = in[at];
            } else if (in[at + 1] != '\n') {
                text[size++] = '\n';
            }
        }
        return size == text.length ? text : Arrays.copyOf(text, size);
    }
}
