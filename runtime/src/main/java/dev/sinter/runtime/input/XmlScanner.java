package dev.sinter.runtime.input;

import static dev.sinter.runtime.input.Markup.require;

import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.fault.Limit;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds a tree straight from the bytes of well-formed XML 1.0. It checks all that it accepts, and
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

    /** How deep elements may nest from where this scanner starts. */
    private final int deepest;

    private Symbol[] open;
    private int depth;
    private Namespaces inScope = Namespaces.NONE;
    private Outer outer = new Outer(Namespaces.NONE, -1, null);

    private @Nullable Dtd dtd;

    /** How many entities the input is within. */
    private int entityDepth;

    XmlScanner(InputBuffer input, TreeBuilder builder) {
        this(input, builder, Limit.ELEMENT_DEPTH.value());
    }

    private XmlScanner(InputBuffer input, TreeBuilder builder, int deepest) {
        this.deepest = deepest;
        this.open = new Symbol[Math.min(16, deepest)];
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
     * @param files null if a document with a DTD is to be declined
     */
    static boolean scan(InputBuffer input, boolean isDecoded, Dtd.@Nullable Files files, TreeBuilder builder) {
        try {
            XmlDeclaration declaration = new XmlDeclaration(input.bytes);
            XmlScanner scanner = new XmlScanner(isDecoded ? input : declaration.inUtf8(input), builder);
            scanner.epilog(scanner.elements(scanner.prolog(declaration, files), Integer.MAX_VALUE));
            return true;
        } catch (Declined declined) {
            return false;
        }
    }

    /** A scanner for the input that follows where this one has stopped. This one stays as it is. */
    XmlScanner continuedIn(InputBuffer input, TreeBuilder next) {
        XmlScanner scanner = within(input, next, deepest);
        scanner.open = open.clone();
        scanner.depth = depth;
        scanner.outer = outer;
        if (dtd != null) {
            dtd.allowFor(input.length);
        }
        return scanner;
    }

    private XmlScanner within(InputBuffer input, TreeBuilder next, int depthLeft) {
        XmlScanner scanner = new XmlScanner(input, next, depthLeft);
        scanner.inScope = inScope;
        scanner.dtd = dtd;
        scanner.attributes.dtd = dtd;
        return scanner;
    }

    boolean isInElement() {
        return depth > 0;
    }

    /** Returns the index of the document element. */
    int prolog(XmlDeclaration declaration, Dtd.@Nullable Files files) {
        builder.startDocument();
        int at = miscellany(declaration.end());
        if (files != null && Markup.startsWith(in, at, "<!DOCTYPE")) {
            require(!declaration.isStandalone());
            dtd = new Dtd();
            dtd.allowFor(length);
            attributes.dtd = dtd;
            at = miscellany(DtdScanner.scan(in, at + "<!DOCTYPE".length(), dtd, files));
        }
        require(in[at] == '<' && in[at + 1] != '!');
        return at;
    }

    void epilog(int start) {
        require(miscellany(start) == length);
        builder.end();
    }

    private int miscellany(int start) {
        int at = Markup.skipSpace(in, start);
        while (in[at] == '<' && (in[at + 1] == '?' || (in[at + 1] == '!' && in[at + 2] == '-'))) {
            at = Markup.skipSpace(in, in[at + 1] == '?' ? instruction(at) : comment(at));
        }
        return at;
    }

    /**
     * Reads until no element is open, or up to the first end of a tag beyond a limit. Most documents repeat themselves, so
     * each start tag is first compared with the one that came last time; the processor can then read on before the
     * comparison is done.
     */
    int elements(int start, int limit) {
        Symbol last = depth == 0 ? symbols.at(start + 1) : open[depth - 1];
        boolean isInLast = true;
        int at = start;
        while (true) {
            if (in[at] != '<') {
                at = dtd != null && dtd.typeOf(open[depth - 1]).hasOnlyElements ? ignorableSpace(at) : text(at);
            }
            byte next = in[at + 1];
            if (next == '/') {
                last = open[depth - 1];
                isInLast = false;
                at = endTag(last, at + 2);
            } else if (next == '!' || next == '?') {
                at = otherMarkup(at);
                continue;
            } else {
                Symbol symbol = isInLast ? last.lastFirstChild : last.lastNextSibling;
                if (symbol == null || !symbol.isAt(in, at + 1) || !endsName(in[at + 1 + symbol.length])) {
                    symbol = unexpected(last, isInLast, at + 1);
                }
                last = symbol;
                at += 1 + symbol.length;
                if (in[at] == '>' && dtd == null) {
                    startElement(symbol);
                    isInLast = true;
                    at++;
                } else {
                    int outside = depth;
                    at = startTagWithMore(symbol, at);
                    isInLast = depth > outside;
                }
            }
            if (depth == 0 || at >= limit) {
                return at;
            }
        }
    }

    /** The data model has no whitespace in element content that a DTD declares (XDM 3.1, 6.7.3). */
    private int ignorableSpace(int start) {
        int at = Markup.skipSpace(in, start);
        require(in[at] == '<');
        return at;
    }

    /** Reads the replacement text of the entity that is referred to at an index. */
    private int entity(Dtd declared, int start) {
        require(entityDepth < Dtd.DEEPEST);
        InputBuffer text = declared.entity(in, start);
        int end = text.length - 1;
        if (Markup.isPlainText(text.bytes, end)) {
            builder.text(text.bytes, 0, end);
        } else {
            XmlScanner scanner = within(text, builder, deepest - depth);
            scanner.entityDepth = entityDepth + 1;
            scanner.content(end);
        }
        return Markup.skipAsciiName(in, start + 1) + 1;
    }

    private void content(int end) {
        for (int at = text(0); at < end; at = text(at)) {
            at = in[at + 1] == '!' || in[at + 1] == '?' ? otherMarkup(at) : elements(at, Integer.MAX_VALUE);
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
        if (dtd != null) {
            attributes.complete(dtd.typeOf(symbol));
        }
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
            deepen();
        }
        open[depth++] = symbol;
    }

    private void deepen() {
        require(depth < deepest);
        open = Arrays.copyOf(open, Math.min(depth * 2, deepest));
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

    /** Copies a word at a time, and then finds out how much of it was text. Only an entity makes text grow. */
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
            if (dtd != null && in[at] == '&' && Markup.namesEntity(in, at)) {
                at = entity(dtd, at);
                out = builder.textBuffer(length - at + Words.SIZE);
            } else {
                at = specialText(at, out);
            }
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
            require(at < 2 || !Markup.startsWith(in, at - 2, "]]>"));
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
        byte[] text = Markup.withLineFeeds(in, textStart, end);
        builder.text(text, 0, text.length);
        return end + "]]>".length();
    }

    private int comment(int start) {
        require(Markup.startsWith(in, start, "<!--"));
        int textStart = start + "<!--".length();
        int end = Markup.find(in, textStart, "--");
        require(in[end + 2] == '>');
        byte[] text = Markup.withLineFeeds(in, textStart, end);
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
        byte[] data = Markup.withLineFeeds(in, dataStart, end);
        builder.leaf(Kind.PROCESSING_INSTRUCTION, Name.of(target.local), data, 0, data.length);
        return end + "?>".length();
    }
}
