package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Chunk;
import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes text and attribute values, with references for the characters that need them. */
final class Escaper {
    /** One bit for each of the first 64 characters that is never escaped. */
    private static final long PLAIN = -1L << ' ' & ~(1L << '"' | 1L << '&' | 1L << '<' | 1L << '>');

    /** The most that is copied at once, so that a long text needs no long buffer. */
    private static final int STRIDE = 2048;

    private static final Chunk AMP = Chunk.of("&amp;");
    private static final Chunk LT = Chunk.of("&lt;");
    private static final Chunk GT = Chunk.of("&gt;");
    private static final Chunk QUOT = Chunk.of("&quot;");
    private static final Chunk NBSP = Chunk.of("&nbsp;");

    private final Utf8Writer writer;
    private final OutputFormat format;
    private final boolean isHtml;
    private final boolean isHtml5;
    private final Chunk quotationMark;

    Escaper(Utf8Writer writer, OutputFormat format, Method method) {
        this.writer = writer;
        this.format = format;
        this.quotationMark = method == Method.XHTML ? Chunk.of("&#34;") : QUOT;
        this.isHtml = method == Method.HTML;
        this.isHtml5 = isHtml && format.isHtml5(method);
    }

    /** Whether a character is written as it is, by every method, in every encoding, in text and in attributes. */
    static boolean isPlain(char c) {
        return c < 64 ? (PLAIN >>> c & 1) != 0 : c < 0x7F;
    }

    void write(String text, boolean inAttribute) {
        if (!writer.writeIfPlain(text)) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            write(utf8, 0, utf8.length, inAttribute);
        }
    }

    void write(byte[] utf8, int start, int end, boolean inAttribute) {
        int at = writer.writePlain(utf8, start, Math.min(end, start + STRIDE), inAttribute);
        if (at < end) {
            writeRest(utf8, at, end, inAttribute);
        }
    }

    private void writeRest(byte[] utf8, int start, int end, boolean inAttribute) {
        for (int at = start; at < end; ) {
            int character = Utf8.decode(utf8, at);
            at += Utf8.length(utf8[at]);
            Chunk entity = entity(character, inAttribute, at < end && utf8[at] == '{');
            if (entity != null) {
                writer.write(entity);
            } else if (needsReference(character, inAttribute)) {
                reference(character);
            } else {
                writer.writeCharacter(character);
            }
            if (at < end && utf8[at] >= 0) {
                at = writer.writePlain(utf8, at, Math.min(end, at + STRIDE), inAttribute);
            }
        }
    }

    private @Nullable Chunk entity(int character, boolean inAttribute, boolean beforeBrace) {
        boolean inHtmlAttribute = isHtml && inAttribute;
        return switch (character) {
            case '&' -> inHtmlAttribute && beforeBrace ? null : AMP;
            case '<' -> inHtmlAttribute ? null : LT;
            case '>' -> inHtmlAttribute ? null : GT;
            case '"' -> inAttribute ? quotationMark : null;
            case 0xA0 -> isHtml ? NBSP : null;
            default -> null;
        };
    }

    private boolean needsReference(int character, boolean inAttribute) {
        if (XmlChars.isSpace(character)) {
            return character == '\r' || (inAttribute && character != ' ');
        }
        if (isControl(character)) {
            checkControl(character, true);
            return true;
        }
        return character == 0x2028 || !writer.canEncode(character);
    }

    private static boolean isControl(int character) {
        return character < ' ' || (character >= 0x7F && character <= 0x9F);
    }

    private void checkControl(int character, boolean asReference) {
        if (format.recovers || isHtml5) {
            return;
        }
        String name = "the control character #x" + hex(character);
        if (isHtml) {
            throw new Fault("SERE0014", "HTML 4 does not allow " + name);
        }
        if (format.isXml11 ? !asReference && character != 0x85 : character < ' ') {
            throw new Fault("SERE0006", "this version of XML does not allow " + name + " here");
        }
    }

    /** Writes where a reference would not be read as one. XSLT 1.0 engines write one even so, if they must. */
    void writeVerbatim(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        int written = 0;
        for (int at = 0; at < utf8.length; at += Utf8.length(utf8[at])) {
            int character = Utf8.decode(utf8, at);
            if (isControl(character) && !XmlChars.isSpace(character)) {
                checkControl(character, false);
            }
            if (character > 0x7F && format.recovers && !writer.canEncode(character)) {
                writer.write(utf8, written, at);
                reference(character);
                written = at + Utf8.length(utf8[at]);
            }
        }
        writer.write(utf8, written, utf8.length);
    }

    private void reference(int character) {
        writer.write("&#" + character + ";");
    }

    private static String hex(int character) {
        return Integer.toHexString(character).toUpperCase(Locale.ROOT);
    }
}
