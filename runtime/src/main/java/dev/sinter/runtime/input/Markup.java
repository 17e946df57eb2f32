package dev.sinter.runtime.input;

import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.bytes.Words;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Small pieces of XML's syntax, in the bytes of an {@link InputBuffer}. */
final class Markup {
    private Markup() {}

    /** Not a method of {@link Declined}, because the JIT never inlines those of an exception. */
    static void require(boolean accepted) {
        if (!accepted) {
            throw new Declined();
        }
    }

    static boolean startsWith(byte[] in, int at, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (in[at + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    static int skipSpace(byte[] in, int start) {
        int at = start;
        while (XmlChars.isSpace(in[at])) {
            at++;
        }
        return at;
    }

    /** The index after the character at an index, which must be one that XML allows. */
    static int skipCharacter(byte[] in, int at) {
        require(isCharacter(in[at] >= 0 ? in[at] : Utf8.decodeChecked(in, at)));
        return at + Utf8.length(in[at]);
    }

    /** The index of the next delimiter; all before it must be characters that XML allows. */
    static int find(byte[] in, int start, String delimiter) {
        int first = delimiter.charAt(0);
        int at = start;
        while (true) {
            long word = Words.get(in, at);
            long stops = Words.stops(word, Words.atLeast(word, ' ') & Words.isNot(word, first));
            at += Words.countBefore(stops);
            if (stops != 0) {
                if (startsWith(in, at, delimiter)) {
                    return at;
                }
                at = skipCharacter(in, at);
            }
        }
    }

    /** The character that the reference at an index stands for. It is no entity but one of the five. */
    static int reference(byte[] in, int at) {
        if (in[at + 1] == '#') {
            return in[at + 2] == 'x' ? characterReference(in, at + 3, 16) : characterReference(in, at + 2, 10);
        }
        if (startsWith(in, at, "&amp;")) {
            return '&';
        }
        if (startsWith(in, at, "&lt;") || startsWith(in, at, "&gt;")) {
            return in[at + 1] == 'l' ? '<' : '>';
        }
        require(startsWith(in, at, "&quot;") || startsWith(in, at, "&apos;"));
        return in[at + 1] == 'q' ? '"' : '\'';
    }

    /** Whether the reference at an index is to an entity that a DTD must declare. */
    static boolean namesEntity(byte[] in, int at) {
        return !(in[at + 1] == '#'
                || startsWith(in, at, "&amp;")
                || startsWith(in, at, "&lt;")
                || startsWith(in, at, "&gt;")
                || startsWith(in, at, "&quot;")
                || startsWith(in, at, "&apos;"));
    }

    /** Whether the start of the input has no markup. */
    static boolean isPlainText(byte[] in, int end) {
        for (int at = 0; at < end; at++) {
            if (in[at] == '<' || in[at] == '&' || in[at] == ']') {
                return false;
            }
        }
        return true;
    }

    static String asciiName(byte[] in, int start) {
        return new String(in, start, skipAsciiName(in, start) - start, StandardCharsets.ISO_8859_1);
    }

    static int skipAsciiName(byte[] in, int start) {
        require(in[start] >= 'A');
        return skipAsciiToken(in, start);
    }

    static int skipAsciiToken(byte[] in, int start) {
        int at = start;
        while (in[at] > 0 && (in[at] == ':' || XmlChars.isNamePart(in[at]))) {
            at++;
        }
        require(at > start && at - start < Symbols.LONGEST_NAME && in[at] >= 0);
        return at;
    }

    /** XML 1.0, 2.11. */
    static byte[] withLineFeeds(byte[] in, int start, int end) {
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

    /** The index after a reference that {@link #reference} has accepted. */
    static int skipReference(byte[] in, int start) {
        int at = start + 3;
        while (in[at] != ';') {
            at++;
        }
        return at + 1;
    }

    private static int characterReference(byte[] in, int start, int radix) {
        int character = 0;
        for (int at = start; in[at] != ';'; at++) {
            int digit = in[at] < 0 ? -1 : Character.digit(in[at], radix);
            require(digit >= 0 && character <= Character.MAX_CODE_POINT);
            character = character * radix + digit;
        }
        require(isCharacter(character));
        return character;
    }

    private static boolean isCharacter(int c) {
        return c < 0xD800
                ? c >= ' ' || XmlChars.isSpace(c)
                : c >= 0xE000 && c <= Character.MAX_CODE_POINT && c != 0xFFFE && c != 0xFFFF;
    }
}
