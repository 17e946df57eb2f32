package dev.sinter.runtime.input;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Spells two things otherwise, with the same meaning, because the parser of JDK 17 misreads them without a word. It drops a
 * character above U+FFFF from the value of an entity, and in XML 1.1 it misses the end of a CDATA section that ends in a bracket.
 */
final class Respelling {
    private static final Pattern ENTITY =
            Pattern.compile("<!ENTITY\\s++(?:%\\s++)?[^\\s\"']++\\s++(\"[^\"]*+\"|'[^']*+')");
    private static final Pattern XML_11 = Pattern.compile("<\\?xml\\s+version\\s*=\\s*[\"']1\\.1");
    private static final Pattern ENCODING = Pattern.compile("<\\?xml\\s[^>]*encoding\\s*=\\s*[\"']([^\"']*)");
    private static final String CDATA_END = "]]>";

    private final String text;
    private final StringBuilder result = new StringBuilder();
    private int copied;

    private Respelling(String text) {
        this.text = text;
    }

    static InputStream forParser(byte[] bytes, int length, @Nullable String knownEncoding) {
        byte[] others = of(bytes, length, knownEncoding);
        return others == null ? new ByteArrayInputStream(bytes, 0, length) : new ByteArrayInputStream(others);
    }

    /** Null if the bytes will do as they are. */
    private static byte @Nullable [] of(byte[] bytes, int length, @Nullable String knownEncoding) {
        String rough = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
        String ascii = rough.replace("\0", "");
        String head = ascii.substring(0, Math.min(ascii.length(), 200));
        boolean isXml11 = XML_11.matcher(head).find();
        if (!ascii.contains("<!ENTITY") && !(isXml11 && ascii.contains("]" + CDATA_END))) {
            return null;
        }
        Matcher declared = ENCODING.matcher(head);
        Charset charset =
                charsetOf(rough, knownEncoding != null ? knownEncoding : declared.find() ? declared.group(1) : "UTF-8");
        try {
            String respelled = charset == null
                    ? null
                    : new Respelling(charset.newDecoder()
                                    .decode(ByteBuffer.wrap(bytes, 0, length))
                                    .toString())
                            .respelled(isXml11);
            return respelled == null ? null : respelled.getBytes(charset);
        } catch (CharacterCodingException malformed) {
            // The parser will say what is wrong.
            return null;
        }
    }

    /** One that gives the same bytes back; null if none is sure to. */
    private static @Nullable Charset charsetOf(String rough, String encoding) {
        if (rough.startsWith("\u00FE\u00FF") || rough.startsWith("\0<")) {
            return StandardCharsets.UTF_16BE;
        } else if (rough.startsWith("\u00FF\u00FE") || rough.startsWith("<\0")) {
            return StandardCharsets.UTF_16LE;
        } else if (encoding.equalsIgnoreCase("UTF-8")) {
            return StandardCharsets.UTF_8;
        }
        return encoding.matches("(?i)ISO-8859-\\d+|windows-125\\d|US-ASCII") ? StandardCharsets.ISO_8859_1 : null;
    }

    private @Nullable String respelled(boolean isXml11) {
        Matcher entity = ENTITY.matcher(text);
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at)) {
            if (text.startsWith("<!--", at)) {
                at = after("-->", at + "<!--".length());
            } else if (text.startsWith("<?", at)) {
                at = after("?>", at);
            } else if (text.startsWith("<![CDATA[", at)) {
                at = after(CDATA_END, at);
                if (isXml11) {
                    moveBracketsOut(at);
                }
            } else if (text.startsWith("<!ENTITY", at)
                    && entity.region(at, text.length()).lookingAt()) {
                referToCharacters(entity.start(1), entity.end(1));
                at = entity.end();
            } else {
                at++;
            }
        }
        return copied == 0 ? null : result.append(text, copied, text.length()).toString();
    }

    private int after(String end, int from) {
        int found = text.indexOf(end, from);
        return found < 0 ? text.length() : found + end.length();
    }

    private void moveBracketsOut(int end) {
        int close = end - CDATA_END.length();
        int start = close;
        while (text.startsWith(CDATA_END, close) && text.charAt(start - 1) == ']') {
            start--;
        }
        if (start < close) {
            replace(start, end, CDATA_END + "&#93;".repeat(close - start));
        }
    }

    private void referToCharacters(int start, int end) {
        for (int at = start; at < end; at++) {
            if (Character.isHighSurrogate(text.charAt(at))) {
                replace(at, at + 2, "&#" + text.codePointAt(at) + ";");
            }
        }
    }

    private void replace(int start, int end, String replacement) {
        result.append(text, copied, start).append(replacement);
        copied = end;
    }
}
