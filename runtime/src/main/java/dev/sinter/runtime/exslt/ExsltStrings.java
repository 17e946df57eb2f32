package dev.sinter.runtime.exslt;

import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** EXSLT's strings module. Lengths count characters, not UTF-16 units. */
public final class ExsltStrings {
    private static final String UNRESERVED = "-_.!~*'()@";
    private static final String RESERVED = ";/?:&=+$,[]";
    private static final int LONGEST_PADDING = 100_000_000;

    private ExsltStrings() {}

    @Function("str:concat($nodes as item()*) as xs:string")
    public static String concat(Sequence nodes) {
        return String.join("", strings(nodes));
    }

    @Function("str:tokenize($text as xs:string?, $delimiters as xs:string? := ' \t\r\n') as element()*")
    public static Sequence tokenize(Run run, String text, String delimiters) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            int next = at + Character.charCount(character);
            if (delimiters.isEmpty() || delimiters.indexOf(character) >= 0) {
                addUnlessEmpty(tokens, text.substring(start, delimiters.isEmpty() ? next : at));
                start = next;
            }
            at = next;
        }
        addUnlessEmpty(tokens, text.substring(start));
        return Tokens.of(run, "token", tokens);
    }

    @Function("str:split($text as xs:string?, $separator as xs:string? := ' ') as element()*")
    public static Sequence split(Run run, String text, String separator) {
        if (separator.isEmpty()) {
            return tokenize(run, text, "");
        }
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, start)) {
            addUnlessEmpty(tokens, text.substring(start, at));
            start = at + separator.length();
        }
        addUnlessEmpty(tokens, text.substring(start));
        return Tokens.of(run, "token", tokens);
    }

    private static void addUnlessEmpty(List<String> tokens, String token) {
        if (!token.isEmpty()) {
            tokens.add(token);
        }
    }

    @Function("str:padding($length as xs:double, $characters as xs:string? := ' ') as xs:string")
    public static String padding(double length, String characters) {
        if (length > LONGEST_PADDING) {
            throw new Fault(Fault.LIMIT, "str:padding() makes at most " + LONGEST_PADDING + " characters");
        }
        int wanted = (int) length;
        int each = length(characters);
        return wanted <= 0 || each == 0 ? "" : characters.repeat(wanted / each) + head(characters, wanted % each);
    }

    @Function("str:align($text as xs:string?, $padding as xs:string?, $alignment as xs:string? := 'left') as xs:string")
    public static String align(String text, String padding, String alignment) {
        int room = length(padding) - length(text);
        if (room <= 0) {
            return head(text, length(padding));
        }
        int before = alignment.equals("right") ? room : alignment.equals("center") ? room / 2 : 0;
        return head(padding, before) + text + padding.substring(padding.offsetByCodePoints(0, before + length(text)));
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    private static String head(String text, int length) {
        return text.substring(0, text.offsetByCodePoints(0, length));
    }

    /** At each place the longest search wins. An empty one matches between two characters that no other has taken. */
    @Function("str:replace($text as xs:string?, $searches as item()*, $replacements as item()*) as node()*")
    public static Sequence replace(Run run, String text, Sequence searches, Sequence replacements) {
        List<String> from = strings(searches);
        List<String> to = strings(replacements);
        StringBuilder result = new StringBuilder();
        boolean followsCharacter = false;
        for (int at = 0; at < text.length(); ) {
            int best = -1;
            for (int i = 0; i < from.size(); i++) {
                if (text.startsWith(from.get(i), at)
                        && (best < 0 || from.get(i).length() > from.get(best).length())) {
                    best = i;
                }
            }
            int taken = best < 0 ? 0 : from.get(best).length();
            if (best >= 0 && best < to.size() && (taken > 0 || followsCharacter)) {
                result.append(to.get(best));
            }
            followsCharacter = taken == 0;
            if (taken == 0) {
                taken = Character.charCount(text.codePointAt(at));
                result.append(text, at, at + taken);
            }
            at += taken;
        }
        return ItemValues.nodeSet(run, StringValue.of(result.toString()));
    }

    private static List<String> strings(Sequence items) {
        List<String> strings = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            strings.add(ItemValues.plainString(items.get(i)));
        }
        return strings;
    }

    @Function(
            "str:encode-uri($text as xs:string?, $escape-reserved as item()*, $encoding as xs:string? := 'UTF-8') as xs:string")
    public static String encodeUri(String text, Sequence escapesReserved, String encoding) {
        Charset charset = charset(encoding);
        if (charset == null) {
            return "";
        }
        String kept = escapesReserved.isTrue() ? UNRESERVED : UNRESERVED + RESERVED;
        HexFormat escapes = HexFormat.of().withUpperCase().withPrefix("%");
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int character = text.codePointAt(at);
            if ((character < 128 && Character.isLetterOrDigit(character)) || kept.indexOf(character) >= 0) {
                result.append((char) character);
            } else {
                result.append(escapes.formatHex(Character.toString(character).getBytes(charset)));
            }
        }
        return result.toString();
    }

    /** Gives the empty string for an unknown encoding, and for bytes that are no text in it. */
    @Function("str:decode-uri($uri as xs:string?, $encoding as xs:string? := 'UTF-8') as xs:string")
    public static String decodeUri(String uri, String encoding) {
        Charset charset = charset(encoding);
        if (charset == null) {
            return "";
        }
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < uri.length(); ) {
            if (!isEscape(uri, at)) {
                result.append(uri.charAt(at++));
                continue;
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (; isEscape(uri, at); at += 3) {
                bytes.write(HexFormat.fromHexDigits(uri, at + 1, at + 3));
            }
            try {
                result.append(charset.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())));
            } catch (CharacterCodingException malformed) {
                return "";
            }
        }
        return result.toString();
    }

    private static boolean isEscape(String uri, int at) {
        return at + 2 < uri.length()
                && uri.charAt(at) == '%'
                && HexFormat.isHexDigit(uri.charAt(at + 1))
                && HexFormat.isHexDigit(uri.charAt(at + 2));
    }

    private static @Nullable Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }
}
