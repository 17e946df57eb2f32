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

/** A name as one document spells it, and what it meant when it was last used. */
final class Symbol {
    private static final byte[] SHORT = {};

    /**
     * The first and the last of each range of common letters that every edition of XML allows in a name. The JDK's parser follows
     * the fourth edition, and decides on all others.
     */
    private static final String LETTERS = "\u00C0\u00D6\u00D8\u00F6\u00F8\u0131\u0134\u013E\u0141\u0148\u014A\u017E"
            + "\u038E\u03A1\u03A3\u03CE\u0401\u040C\u040E\u044F\u0451\u045C\u05D0\u05EA\u0621\u063A\u0641\u064A"
            + "\u3041\u3094\u30A1\u30FA\u4E00\u9FA5\uAC00\uD7A3";

    private static final String EXTENDERS = "\u00B7\u3005\u30FC";

    /** The first and the second word of the name, filled up with zeros. */
    final long head;

    final long neck;

    /** Which bytes of those words the name fills. */
    private final long headMask;

    private final long neckMask;

    /** A name of more than two words, and one word more. */
    private final byte[] spelling;

    final long hash;

    final int length;
    final String prefix;
    final String local;

    /** Whether an attribute of this name declares a namespace. */
    final boolean declares;

    /** The next symbol in the same bucket. */
    @Nullable
    Symbol next;

    /** The element that came first in the last element of this name, and the one that came after it. */
    @Nullable
    Symbol lastFirstChild;

    @Nullable
    Symbol lastNextSibling;

    /** The kind of node, and the namespaces in scope, for which {@link #name} and {@link #tag} hold. */
    int kind;

    @Nullable
    Namespaces scope;

    Name name;
    int tag;

    /** What the DTD says of an element of this name, once that has been asked. */
    Dtd.@Nullable ElementType type;

    /** A name that is known to be spelled this way need not be checked or decoded. */
    Symbol(long head, long neck, byte[] in, int start, int length, @Nullable Name known) {
        this.head = head;
        this.neck = neck;
        this.headMask = mask(length);
        this.neckMask = mask(length - Words.SIZE);
        this.hash = hashOf(head, neck, in, start, length);
        this.spelling = length > 2 * Words.SIZE ? Arrays.copyOfRange(in, start, start + length + Words.SIZE) : SHORT;
        this.length = length;
        if (known != null) {
            this.prefix = known.prefix();
            this.local = known.local();
            this.name = known;
        } else {
            int colon = isPlainName(in, start, start + length) ? start - 1 : checkName(in, start, start + length);
            this.prefix = colon < start ? "" : new String(in, start, colon - start, StandardCharsets.UTF_8);
            this.local = new String(in, colon + 1, start + length - colon - 1, StandardCharsets.UTF_8);
            this.name = Name.NONE;
        }
        this.declares = (head & 0xFFFF) == ('x' | 'm' << 8) && (prefix.isEmpty() ? local : prefix).equals("xmlns");
    }

    /** For a name that is not in the input. */
    static Symbol of(String name) {
        InputBuffer text = InputBuffer.of(name);
        return new Symbol(
                Words.get(text.bytes, 0), Words.get(text.bytes, Words.SIZE), text.bytes, 0, text.length, null);
    }

    static long hashOf(long head, long neck, byte[] in, int start, int length) {
        long hash = head + neck * 31;
        return length < 2 * Words.SIZE ? hash : hash * 31 + Words.get(in, start + length - Words.SIZE);
    }

    String lexical() {
        return prefix.isEmpty() ? local : prefix + ":" + local;
    }

    /** Whether a name is made of ASCII letters, digits, hyphens and dots, as most are. */
    private static boolean isPlainName(byte[] in, int start, int end) {
        for (int at = start; at < end; at += Words.SIZE) {
            long word = Words.get(in, at);
            long letters = Words.isBetween(word | 0x2020202020202020L, 'a', 'z');
            long others = Words.isBetween(word, '0', '9') | Words.isBetween(word, '-', '.');
            if ((Words.stops(word, letters | others) & mask(end - at)) != 0) {
                return false;
            }
        }
        return in[start] >= 'A';
    }

    private static long mask(int count) {
        return count >= Words.SIZE ? -1 : Words.first(-1, Math.max(count, 0));
    }

    /** Whether the input continues with these bytes at an index. */
    boolean isAt(byte[] in, int at) {
        long difference =
                ((Words.get(in, at) ^ head) & headMask) | ((Words.get(in, at + Words.SIZE) ^ neck) & neckMask);
        return difference == 0 && (length <= 2 * Words.SIZE || hasRestAt(in, at));
    }

    private boolean hasRestAt(byte[] in, int at) {
        for (int i = 2 * Words.SIZE; i < length; i += Words.SIZE) {
            if (((Words.get(in, at + i) ^ Words.get(spelling, i)) & mask(length - i)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Accepts only a QName, and returns the index before its local part. */
    private static int checkName(byte[] in, int start, int end) {
        int colon = start - 1;
        for (int at = start; at < end; at += Utf8.length(in[at])) {
            int c = in[at] >= 0 ? in[at] : Utf8.decodeChecked(in, at);
            if (c == ':' && colon < start && at > start) {
                colon = at;
            } else {
                boolean isFirst = at == colon + 1;
                require(
                        c < 0x80
                                ? (isFirst ? XmlChars.isNameStart(c) : XmlChars.isNamePart(c))
                                : isLetter(c) || (!isFirst && EXTENDERS.indexOf(c) >= 0));
            }
        }
        require(colon + 1 < end);
        return colon;
    }

    private static boolean isLetter(int c) {
        for (int i = 0; i < LETTERS.length(); i += 2) {
            if (c >= LETTERS.charAt(i) && c <= LETTERS.charAt(i + 1)) {
                return true;
            }
        }
        return false;
    }

    /** Makes {@link #name} and {@link #tag} those of an element or an attribute in this scope. */
    void resolve(int wantedKind, Namespaces inScope, TreeBuilder builder) {
        if (scope != inScope || kind != wantedKind) {
            lookUp(wantedKind, inScope, builder);
        }
    }

    private void lookUp(int wantedKind, Namespaces inScope, TreeBuilder builder) {
        String uri = wantedKind == Kind.ATTRIBUTE && prefix.isEmpty() ? "" : inScope.uriOf(prefix);
        if (uri == null || declares) {
            throw new Declined();
        }
        if (name == Name.NONE || !name.uri().equals(uri)) {
            name = new Name(prefix, uri, local);
        }
        tag = builder.tagOf(wantedKind, name);
        kind = wantedKind;
        scope = inScope;
    }
}
