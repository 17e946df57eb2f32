package dev.sinter.runtime.input;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import java.io.CharConversionException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;

/**
 * Finds what went wrong when a file was saved. The JDK's parser misreads some such files without a word, and for others names only
 * the symptom.
 */
final class SavedFile {
    private static final String SUSPECT_ENCODING = "SNTR0105";
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";
    private static final int HEAD = 1024;

    private final InputBuffer buffer;
    private final String uri;

    /** The first bytes, as characters. */
    private final String head;

    /** The same without a byte order mark, and with ASCII legible in UTF-16 too. */
    private final String start;

    SavedFile(InputBuffer buffer, String uri) {
        this.buffer = buffer;
        this.uri = uri;
        this.head = new String(buffer.bytes, 0, Math.min(buffer.length, HEAD), StandardCharsets.ISO_8859_1);
        this.start = head.substring(markLength()).replace("\0", "");
    }

    private int markLength() {
        return head.startsWith(UTF_8_MARK)
                ? 3
                : head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF") ? 2 : 0;
    }

    /** Whether it is in UTF-16 or UTF-32. */
    private boolean isWide() {
        return markLength() == 2 || head.indexOf('\0') == 0 || head.indexOf('\0') == 1;
    }

    /** Empty if there is none. */
    private String declaredEncoding() {
        String declaration = start.startsWith("<?xml ")
                ? start.substring(0, Math.max(start.indexOf("?>"), 0)).replace('\'', '"')
                : "";
        int name = declaration.indexOf("encoding");
        int from = name < 0 ? 0 : declaration.indexOf('"', name) + 1;
        return from == 0 ? "" : declaration.substring(from, Math.max(declaration.indexOf('"', from), from));
    }

    /** Fails if the bytes contradict the declared encoding, and warns if they only make it unlikely. */
    void checkEncoding(Resources resources) throws SAXParseException {
        String declared = declaredEncoding();
        Charset charset = charset(declared);
        if (charset == null) {
            return;
        }
        boolean isWide = isWide();
        boolean declaresWide =
                charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
        if (isWide != declaresWide) {
            throw contradiction(declared, isWide ? "is saved in UTF-16" : "is saved in UTF-8 or the like");
        } else if (isWide || charset.equals(StandardCharsets.UTF_8) || isAscii()) {
            return;
        } else if (markLength() > 0) {
            throw contradiction(declared, "has the byte order mark of UTF-8");
        }
        SAXParseException undecodable = undecodable(charset);
        if (undecodable != null) {
            throw undecodable;
        } else if (isUtf8()) {
            String description = "the file declares " + declared + " and is read so, but seems to be saved in UTF-8";
            resources.warn(new SinterException(SUSPECT_ENCODING, description, new Location(uri, 1, 0)));
        }
    }

    private SAXParseException contradiction(String declared, String fact) {
        return at(1, 0, "the file declares the encoding " + declared + ", but " + fact + "; correct the declaration");
    }

    /** The parser has the last word on a name that Java does not know. */
    private static @Nullable Charset charset(String name) {
        try {
            return name.isEmpty() ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private boolean isAscii() {
        for (int i = markLength(); i < buffer.length; i++) {
            if (buffer.bytes[i] < 0) {
                return false;
            }
        }
        return true;
    }

    boolean isUtf8() {
        return decodableLength(StandardCharsets.UTF_8) == buffer.length;
    }

    private int decodableLength(Charset charset) {
        ByteBuffer bytes = ByteBuffer.wrap(buffer.bytes, 0, buffer.length);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer ignored = CharBuffer.allocate(HEAD);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(bytes, ignored.clear(), true);
        }
        return bytes.position();
    }

    /** The error for the first byte that is not of an encoding, or null. */
    private @Nullable SAXParseException undecodable(Charset charset) {
        int at = decodableLength(charset);
        if (at == buffer.length) {
            return null;
        }
        String before = new String(buffer.bytes, markLength(), at - markLength(), charset) + ".";
        String description = String.format(
                "the byte 0x%02X is not valid in %s, which the file %s; save it in that encoding, or declare the one that it has",
                buffer.bytes[at],
                charset,
                declaredEncoding().isEmpty() ? "must be in as it declares no other" : "declares");
        int lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
        return at((int) before.lines().count(), before.length() - lineStart, description);
    }

    /** A parser's error, or one that names its cause. */
    SAXParseException explain(SAXParseException failure) {
        boolean isElsewhere = failure.getSystemId() != null
                && !Uris.ofSystemId(failure.getSystemId()).equals(uri);
        String cause = isElsewhere ? null : causeAtStart();
        if (cause != null) {
            return at(1, 0, cause);
        }
        boolean isMisencoded = !isElsewhere && failure.getException() instanceof CharConversionException && !isWide();
        return Objects.requireNonNullElse(isMisencoded ? undecodable(StandardCharsets.UTF_8) : null, failure);
    }

    private @Nullable String causeAtStart() {
        String text = start.stripLeading();
        if (head.startsWith("\u001F\u008B") || head.startsWith("PK\3\4")) {
            return "the file is compressed; unpack it first";
        } else if (text.isEmpty() && buffer.length <= HEAD) {
            return "the file is empty" + (start.isEmpty() ? "" : " but for whitespace");
        } else if (text.startsWith("<?xml ") && !start.startsWith("<")) {
            return "a blank line or a space stands before the XML declaration, which must be the very first thing in the file";
        } else if (start.startsWith(UTF_8_MARK)) {
            return "the file starts with two byte order marks";
        } else if ((head.startsWith("<\0") || head.startsWith("\0<")) && !text.startsWith("<?xml ")) {
            return "the file is saved in UTF-16, but has no byte order mark to say so";
        } else if (text.startsWith("{") || text.startsWith("[")) {
            return "the file is not XML; it looks like JSON";
        }
        return text.startsWith("<!doctype ") ? "the file is not XML; it looks like HTML" : null;
    }

    private SAXParseException at(int line, int column, String description) {
        return new SAXParseException(description, null, uri.isEmpty() ? null : uri, line, column);
    }
}
