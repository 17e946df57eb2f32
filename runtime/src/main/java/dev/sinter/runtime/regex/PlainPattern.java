package dev.sinter.runtime.regex;

import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commonest regular expressions, which need no matcher: a fixed text, and {@code \s+}. Neither matches the empty string. */
public final class PlainPattern {
    private static final String SIGNS = "\\|.?*+(){}[]^$";

    /** Null for a run of spaces. */
    private final @Nullable String fixed;

    private PlainPattern(@Nullable String fixed) {
        this.fixed = fixed;
    }

    /** Null for any other expression. */
    static @Nullable PlainPattern of(String regex, String flags) {
        if (regex.isEmpty() || !flags.isEmpty()) {
            return null;
        } else if (regex.equals("\\s+")) {
            return new PlainPattern(null);
        }
        StringBuilder fixed = new StringBuilder();
        boolean isEscaped = false;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            if (c == '\\' && !isEscaped) {
                isEscaped = true;
            } else if (SIGNS.indexOf(c) >= 0 == isEscaped) {
                fixed.append(c);
                isEscaped = false;
            } else {
                return null;
            }
        }
        return isEscaped ? null : new PlainPattern(fixed.toString());
    }

    /** The start of the first match from an index on, or -1. */
    public int find(String text, int from) {
        if (fixed != null) {
            return text.indexOf(fixed, from);
        }
        for (int at = from; at < text.length(); at++) {
            if (XmlChars.isSpace(text.charAt(at))) {
                return at;
            }
        }
        return -1;
    }

    private int endOfMatch(String text, int start) {
        if (fixed != null) {
            return start + fixed.length();
        }
        int end = start + 1;
        while (end < text.length() && XmlChars.isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The texts between the matches, empty ones too. */
    public List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int start = find(text, 0); start >= 0; start = find(text, from)) {
            parts.add(text.substring(from, start));
            from = endOfMatch(text, start);
        }
        parts.add(text.substring(from));
        return parts;
    }

    /** The replacement is taken as it is. */
    public String replace(String text, String replacement) {
        return fixed != null ? text.replace(fixed, replacement) : String.join(replacement, split(text));
    }
}
