package dev.sinter.runtime.value;

import java.nio.charset.StandardCharsets;

/** Reads the lexical form of {@code xs:double}. What is not one reads as NaN, as {@code fn:number} has it. */
public final class DoubleParser {
    /** Fifteen digits, and a power of ten up to that, are exact in a double, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private DoubleParser() {}

    public static double parse(String text) {
        if (text.length() == 1) {
            int digit = text.charAt(0) - '0';
            return digit >= 0 && digit <= 9 ? digit : Double.NaN;
        }
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return parse(bytes, 0, bytes.length);
    }

    public static double parse(byte[] text, int start, int end) {
        if (end - start > 1 && text[start] == '-' && text[start + 1] >= '0' && text[start + 1] <= '9') {
            return -parse(text, start + 1, end);
        }
        long digits = 0;
        int point = -1;
        for (int i = start; i < end; i++) {
            int digit = text[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (text[i] == '.' && point < 0 && end - start > 1) {
                point = i;
            } else {
                return parseUnusual(text, start, end);
            }
        }
        if (start == end || end - start > EXACT_DIGITS) {
            return parseUnusual(text, start, end);
        }
        return point < 0 ? (double) digits : (double) digits / POWERS[end - point - 1];
    }

    private static double parseUnusual(byte[] text, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && XmlChars.isSpace(text[start])) {
            start++;
        }
        while (start < end && XmlChars.isSpace(text[end - 1])) {
            end--;
        }
        int whole = afterSign(text, start, end);
        if (end - whole == 3 && text[whole] == 'I' && text[whole + 1] == 'N' && text[whole + 2] == 'F') {
            return text[start] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        int at = afterDigits(text, whole, end);
        boolean valid = at > whole;
        if (at < end && text[at] == '.') {
            int fraction = at + 1;
            at = afterDigits(text, fraction, end);
            valid |= at > fraction;
        }
        if (at < end && (text[at] == 'e' || text[at] == 'E')) {
            int exponent = afterSign(text, at + 1, end);
            at = afterDigits(text, exponent, end);
            valid &= at > exponent;
        }
        return valid && at == end
                ? Double.parseDouble(new String(text, start, end - start, StandardCharsets.ISO_8859_1))
                : Double.NaN;
    }

    private static int afterSign(byte[] text, int at, int end) {
        return at < end && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
    }

    private static int afterDigits(byte[] text, int start, int end) {
        int at = start;
        while (at < end && text[at] >= '0' && text[at] <= '9') {
            at++;
        }
        return at;
    }
}
