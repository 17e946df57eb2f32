package dev.sinter.runtime.value;

import java.util.ArrayList;
import java.util.List;

/** The whitespace facets of XML Schema, and lists that whitespace separates. */
public final class Whitespace {
    private Whitespace() {}

    /** Turns tabs and line ends into spaces. */
    public static String replace(String text) {
        return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    }

    /** As {@code fn:normalize-space}. Returns the very same string if it is so already. */
    public static String collapse(String text) {
        String trimmed = XmlChars.trim(text);
        for (int i = 1; i < trimmed.length() - 1; i++) {
            char c = trimmed.charAt(i);
            if (c <= ' ' && (c != ' ' || trimmed.charAt(i + 1) <= ' ')) {
                return collapseFrom(trimmed, i);
            }
        }
        return trimmed;
    }

    private static String collapseFrom(String trimmed, int start) {
        char[] chars = trimmed.toCharArray();
        int size = start;
        for (int i = start; i < chars.length; i++) {
            char c = chars[i];
            if (c > ' ' || !XmlChars.isSpace(c)) {
                chars[size++] = c;
            } else if (chars[size - 1] != ' ') {
                chars[size++] = ' ';
            }
        }
        return new String(chars, 0, size);
    }

    public static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || XmlChars.isSpace(text.charAt(i))) {
                if (i > start) {
                    tokens.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return tokens;
    }
}
