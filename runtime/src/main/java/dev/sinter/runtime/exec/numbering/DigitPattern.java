package dev.sinter.runtime.exec.numbering;

import dev.sinter.runtime.fault.Fault;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A decimal digit pattern, such as {@code #,##0} (Functions and Operators 3.1, 4.6.1). Immutable. */
public final class DigitPattern {
    private final int zero;
    private final int mandatory;
    /** For each digit sign from the right, the separator that follows it, or 0. */
    private final int[] separators;
    /** The size of all groups if they are regular, or 0. */
    private final int groupSize;

    private DigitPattern(int zero, int mandatory, int[] separators) {
        this.zero = zero;
        this.mandatory = mandatory;
        this.separators = separators;
        this.groupSize = regularSize(separators);
    }

    /**
     * Null for a token that has no digit.
     *
     * @param code of the error if the token has a digit but is no pattern
     */
    public static @Nullable DigitPattern parse(String token, String code) {
        int zero = zeroOf(token);
        if (zero < 0) {
            return null;
        }
        int[] separators = new int[token.length() + 1];
        int signs = 0;
        int mandatory = 0;
        boolean valid = true;
        for (int end = token.length(); end > 0; end = token.offsetByCodePoints(end, -1)) {
            int c = token.codePointBefore(end);
            if (c == '#') {
                signs++;
            } else if (c >= zero && c <= zero + 9) {
                valid &= mandatory++ == signs++;
            } else {
                valid &= !Numbering.isAlphanumeric(c) && signs > 0 && separators[signs] == 0;
                separators[signs] = c;
            }
        }
        if (!valid || separators[signs] != 0) {
            throw new Fault(code, "\"" + token + "\" is not a pattern of digits, such as 001 or #,##0");
        }
        return new DigitPattern(zero, mandatory, Arrays.copyOf(separators, signs));
    }

    private static int zeroOf(String token) {
        for (int i = 0; i < token.length(); i = token.offsetByCodePoints(i, 1)) {
            int c = token.codePointAt(i);
            if (Character.isDigit(c)) {
                return c - Character.digit(c, 10);
            }
        }
        return -1;
    }

    private static int regularSize(int[] separators) {
        int size = 0;
        for (int i = 1; i < separators.length; i++) {
            if (size == 0) {
                size = separators[i] == 0 ? 0 : i;
            } else if (separators[i] != (i % size == 0 ? separators[size] : 0)) {
                return 0;
            }
        }
        return size;
    }

    /** The number of digit signs, optional or not. */
    public int signs() {
        return separators.length;
    }

    public int mandatory() {
        return mandatory;
    }

    public boolean hasSeparator() {
        return Arrays.mismatch(separators, new int[separators.length]) >= 0;
    }

    /** Writes ASCII digits in this pattern, with leading zeros up to a width. */
    public String format(String digits, int width) {
        StringBuilder text = new StringBuilder();
        for (int left = Math.max(width, digits.length()); left > 0; left--) {
            text.appendCodePoint(left > digits.length() ? zero : zero + digits.charAt(digits.length() - left) - '0');
            int separator = separatorBefore(left - 1);
            if (separator != 0) {
                text.appendCodePoint(separator);
            }
        }
        return text.toString();
    }

    private int separatorBefore(int digits) {
        if (digits < separators.length) {
            return separators[digits];
        }
        return groupSize > 0 && digits % groupSize == 0 ? separators[groupSize] : 0;
    }
}
