package dev.sinter.runtime.functions;

import java.util.Arrays;

/** The mapping of one call of {@code fn:translate}, as a table. Immutable. */
public final class Translation {
    private static final int LATIN_1 = 256;
    private static final int REMOVED = -1;

    /** For each Latin-1 character, what to add to it: zero where it stays, so that a new table needs no filling. */
    private final int[] shifts = new int[LATIN_1];

    /** The other mappings, each as its code point in the high half and its replacement in the low half, sorted. */
    private final long[] others;

    private Translation(String from, String to) {
        long[] wide = new long[from.length()];
        int count = 0;
        for (int i = 0, j = 0; i < from.length(); ) {
            int c = from.codePointAt(i);
            int replacement = REMOVED;
            if (j < to.length()) {
                replacement = to.codePointAt(j);
                j += Character.charCount(replacement);
            }
            if (from.indexOf(c) == i) {
                if (c < LATIN_1) {
                    shifts[c] = replacement - c;
                } else {
                    wide[count++] = (long) c << Integer.SIZE | Integer.toUnsignedLong(replacement);
                }
            }
            i += Character.charCount(c);
        }
        others = Arrays.copyOf(wide, count);
        Arrays.sort(others);
    }

    public static Translation of(String from, String to) {
        return new Translation(from, to);
    }

    /** Returns the very same string if nothing in it changes. */
    public String apply(String text) {
        int length = text.length();
        int same = 0;
        while (same < length && text.charAt(same) < LATIN_1 && shifts[text.charAt(same)] == 0) {
            same++;
        }
        if (same == length) {
            return text;
        }
        char[] chars = text.toCharArray();
        int size = same;
        for (int i = same; i < length; i++) {
            char c = chars[i];
            int mapped = map(c);
            if (mapped >= Character.MIN_SURROGATE || c >= Character.MIN_SURROGATE) {
                return applyToCodePoints(text);
            }
            if (mapped != REMOVED) {
                chars[size++] = (char) mapped;
            }
        }
        return new String(chars, 0, size);
    }

    private String applyToCodePoints(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            int mapped = map(c);
            if (mapped != REMOVED) {
                result.appendCodePoint(mapped);
            }
            i += Character.charCount(c);
        }
        return result.toString();
    }

    private int map(int c) {
        if (c < LATIN_1) {
            return c + shifts[c];
        }
        int found = Arrays.binarySearch(others, (long) c << Integer.SIZE);
        int at = found < 0 ? -found - 1 : found;
        return at < others.length && others[at] >>> Integer.SIZE == c ? (int) others[at] : c;
    }
}
