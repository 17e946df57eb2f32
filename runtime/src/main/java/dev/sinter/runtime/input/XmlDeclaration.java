package dev.sinter.runtime.input;

import static dev.sinter.runtime.input.Markup.require;

import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads what may come before the first node: a byte order mark, and a declaration of XML 1.0. */
final class XmlDeclaration {
    private final byte[] in;
    private int at;
    private int valueStart;
    private int valueEnd;

    /** Null for an encoding that the scanner does not take. */
    private @Nullable Charset charset = StandardCharsets.UTF_8;

    private boolean lacksEncoding;
    private boolean saysStandalone;
    private boolean isStandalone;

    XmlDeclaration(byte[] in) {
        this.in = in;
        boolean hasMark = in[0] == (byte) 0xEF && in[1] == (byte) 0xBB && in[2] == (byte) 0xBF;
        at = hasMark ? 3 : 0;
        if (XmlChars.isSpace(in[at + 5]) && skip("<?xml")) {
            require(readAttribute("version") && valueIs("1.0"));
            lacksEncoding = !readAttribute("encoding");
            if (!lacksEncoding && !valueIsAnyCase("UTF-8")) {
                require(!hasMark);
                charset = valueIsAnyCase("ISO-8859-1")
                        ? StandardCharsets.ISO_8859_1
                        : valueIsAnyCase("US-ASCII") ? StandardCharsets.US_ASCII : null;
            }
            saysStandalone = readAttribute("standalone");
            isStandalone = saysStandalone && valueIs("yes");
            require(!saysStandalone || isStandalone || valueIs("no"));
            skipSpace();
            require(skip("?>"));
        }
    }

    int end() {
        return at;
    }

    boolean isUtf8() {
        return charset == StandardCharsets.UTF_8;
    }

    boolean isStandalone() {
        return isStandalone;
    }

    /** XML 1.0, 4.3.1. */
    boolean suitsAnEntity() {
        return !lacksEncoding && !saysStandalone;
    }

    /** The input, or a copy of it in UTF-8. */
    InputBuffer inUtf8(InputBuffer input) {
        require(charset != null);
        if (isUtf8() || input.isAscii()) {
            return input;
        }
        require(charset == StandardCharsets.ISO_8859_1 && !new SavedFile(input, "").isUtf8());
        return InputBuffer.of(new String(input.bytes, 0, input.length, StandardCharsets.ISO_8859_1));
    }

    private boolean readAttribute(String name) {
        int start = at;
        skipSpace();
        if (at == start || !skip(name)) {
            at = start;
            return false;
        }
        skipSpace();
        require(in[at++] == '=');
        skipSpace();
        byte quote = in[at++];
        require(quote == '"' || quote == '\'');
        valueStart = at;
        while (in[at] > '\'') {
            at++;
        }
        valueEnd = at;
        require(in[at++] == quote);
        return true;
    }

    private boolean valueIs(String expected) {
        return valueEnd - valueStart == expected.length() && Markup.startsWith(in, valueStart, expected);
    }

    private boolean valueIsAnyCase(String upperCase) {
        boolean same = valueEnd - valueStart == upperCase.length();
        for (int i = 0; same && i < upperCase.length(); i++) {
            int c = in[valueStart + i];
            same = (c >= 'a' ? c - ('a' - 'A') : c) == upperCase.charAt(i);
        }
        return same;
    }

    private boolean skip(String expected) {
        boolean found = Markup.startsWith(in, at, expected);
        at += found ? expected.length() : 0;
        return found;
    }

    private void skipSpace() {
        at = Markup.skipSpace(in, at);
    }
}
