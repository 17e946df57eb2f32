package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Rounding;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Functions on string values (Functions and Operators 3.1, 5.2 and 5.4). Positions count code points. */
public final class StringFunctions {
    private StringFunctions() {}

    @Function("fn:codepoints-to-string($codes as xs:integer*) as xs:string")
    public static String codepointsToString(Sequence codes) {
        StringBuilder text = new StringBuilder(codes.size());
        for (int i = 0; i < codes.size(); i++) {
            long code = ((IntegerValue) codes.get(i)).longValue();
            if (!isXmlCharacter(code)) {
                throw new Fault("FOCH0001", codes.get(i).string() + " is not the code point of an XML character");
            }
            text.appendCodePoint((int) code);
        }
        return text.toString();
    }

    /** XML 1.1 has all the control characters but the first. */
    private static boolean isXmlCharacter(long code) {
        return (code > 0 && code < 0xD800)
                || (code >= 0xE000 && code <= 0xFFFD)
                || (code >= 0x10000 && code <= 0x10FFFF);
    }

    @Function("fn:string-to-codepoints($text as xs:string?) as xs:integer*")
    public static Sequence stringToCodepoints(String text) {
        ItemList codes = new ItemList();
        for (int i = 0; i < text.length(); ) {
            int code = text.codePointAt(i);
            codes.add(IntegerValue.of(code));
            i += Character.charCount(code);
        }
        return codes;
    }

    @Function("fn:string-join($parts as xs:anyAtomicType*, $separator as xs:string := '') as xs:string")
    public static String stringJoin(Sequence parts, String separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            text.append(i == 0 ? "" : separator).append(parts.get(i).string());
        }
        return text.toString();
    }

    @Function("fn:substring($text as xs:string?, $start as xs:double) as xs:string")
    public static String substring(String text, double start) {
        return between(text, Rounding.round(start), Double.POSITIVE_INFINITY);
    }

    @Function("fn:substring($text as xs:string?, $start as xs:double, $length as xs:double) as xs:string")
    public static String substring(String text, double start, double length) {
        double first = Rounding.round(start);
        return between(text, first, first + Rounding.round(length));
    }

    /** The characters whose positions, counted from 1, are at least {@code first} and less than {@code limit}. */
    private static String between(String text, double first, double limit) {
        int length = text.length();
        if (!(first < limit && first <= length && limit > 1)) {
            return "";
        }
        int from = first < 1 ? 0 : (int) first - 1;
        int start = advance(text, 0, from);
        return text.substring(start, limit > length ? length : advance(text, start, (int) limit - 1 - from));
    }

    /** The index some code points after another, or the length. Counting takes no time in a Latin-1 string. */
    private static int advance(String text, int index, int codePoints) {
        int length = text.length();
        int probe = Math.min(index + codePoints + 1, length);
        if (text.codePointCount(index, probe) == probe - index) {
            return Math.min(index + codePoints, length);
        }
        int at = index;
        for (int i = 0; i < codePoints && at < length; i++) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    @Function("fn:string-length($text as xs:string? := string(.)) as xs:integer")
    public static long stringLength(String text) {
        return text.codePointCount(0, text.length());
    }

    @Function("fn:string-length($node as node()?) as xs:integer")
    public static long stringLength(@Nullable Tree tree, int node) {
        if (tree == null || node == Tree.NO_NODE) {
            return 0;
        }
        int holder = tree.valueHolder(node);
        if (holder == Tree.NO_NODE) {
            return stringLength(tree.string(node));
        }
        byte[] utf8 = tree.text();
        int count = 0;
        for (int i = tree.valueStart(holder), end = tree.valueEnd(holder); i < end; i++) {
            count += (utf8[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        return count;
    }

    @Function("fn:normalize-space($text as xs:string? := string(.)) as xs:string")
    public static String normalizeSpace(String text) {
        return Whitespace.collapse(text);
    }

    @Function("fn:upper-case($text as xs:string?) as xs:string")
    public static String upperCase(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    @Function("fn:lower-case($text as xs:string?) as xs:string")
    public static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** For short texts, searching the map costs less than making a table of it. */
    @Function("fn:translate($text as xs:string?, $from as xs:string, $to as xs:string) as xs:string")
    public static String translate(String text, String from, String to) {
        int length = text.length();
        if (length > 32 || stringLength(from) != from.length() || stringLength(to) != to.length()) {
            return Translation.of(from, to).apply(text);
        }
        char[] chars = new char[length];
        int size = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            int at = from.indexOf(c);
            if (at < to.length()) {
                chars[size++] = at < 0 ? c : to.charAt(at);
            }
        }
        return new String(chars, 0, size);
    }

    @Function("fn:normalize-unicode($text as xs:string?, $form as xs:string := 'NFC') as xs:string")
    public static String normalizeUnicode(String text, String form) {
        String name = XmlChars.trim(form).toUpperCase(Locale.ROOT);
        if (!List.of("", "NFC", "NFD", "NFKC", "NFKD").contains(name)) {
            throw new Fault("FOCH0003", "the normalization form " + form + " is not supported");
        }
        return name.isEmpty() ? text : Normalizer.normalize(text, Normalizer.Form.valueOf(name));
    }
}
