package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** An order of strings (Functions and Operators 3.1, 5.3). Immutable. This class itself orders by code point. */
public class Collation {
    public static final String CODEPOINT_URI = "http://www.w3.org/2005/xpath-functions/collation/codepoint";
    public static final Collation CODEPOINT = new Collation();

    private static final String ASCII_CASE_BLIND_URI =
            "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";
    private static final String UCA_URI = "http://www.w3.org/2013/collation/UCA";

    /** The range of a string that matches another. */
    public record Match(int start, int end) {}

    Collation() {}

    /**
     * The collation with an absolute URI.
     *
     * @throws Fault with the given code if there is none
     */
    public static Collation named(String uri, String errorCode) {
        Collation collation = null;
        if (uri.equals(CODEPOINT_URI)) {
            collation = CODEPOINT;
        } else if (uri.equals(ASCII_CASE_BLIND_URI)) {
            collation = new AsciiCaseBlind();
        } else if (uri.equals(UCA_URI) || uri.startsWith(UCA_URI + "?")) {
            collation = LanguageCollation.ofQuery(uri.substring(Math.min(uri.length(), UCA_URI.length() + 1)));
        }
        if (collation == null) {
            throw new Fault(errorCode, "there is no collation " + uri);
        }
        return collation;
    }

    /** The order of a language's dictionaries. The tag may be empty. */
    public static Collation ofLanguage(String tag, boolean upperFirst) {
        return LanguageCollation.of(tag, upperFirst);
    }

    /** Negative, zero or positive. */
    public int compare(String left, String right) {
        return Comparisons.compareCodepoints(fold(left), fold(right));
    }

    /** Bytes that compare, unsigned, as the strings do. */
    public byte[] key(String text) {
        return fold(text).getBytes(StandardCharsets.UTF_8);
    }

    /** The first of the shortest matches of a part in a text, or null. */
    public @Nullable Match find(String text, String part) {
        int start = fold(text).indexOf(fold(part));
        return start < 0 ? null : new Match(start, start + part.length());
    }

    public boolean startsWith(String text, String prefix) {
        return fold(text).startsWith(fold(prefix));
    }

    public boolean endsWith(String text, String suffix) {
        return fold(text).endsWith(fold(suffix));
    }

    /** A string of the same length, whose parts are identical to another's where this collation finds them equal. */
    String fold(String text) {
        return text;
    }

    private static final class AsciiCaseBlind extends Collation {
        @Override
        String fold(String text) {
            char[] chars = text.toCharArray();
            for (int i = 0; i < chars.length; i++) {
                if (chars[i] >= 'A' && chars[i] <= 'Z') {
                    chars[i] = Character.toLowerCase(chars[i]);
                }
            }
            return new String(chars);
        }
    }
}
