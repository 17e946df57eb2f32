package dev.sinter.runtime.exec.numbering;

import dev.sinter.runtime.value.Arithmetic;
import dev.sinter.runtime.value.IntegerValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One alphanumeric token of a format. A number that its sequence lacks is written in decimal digits. */
final class FormatToken {
    record Options(boolean ordinal, String groupingSeparator, long groupingSize) {
        boolean groups() {
            return groupingSize > 0 && !groupingSeparator.isEmpty();
        }
    }

    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] ROMAN_SIGNS = {"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"};
    private static final int LARGEST_ROMAN = 3999;

    private final String token;
    private final Options options;
    private final boolean decimal;
    private final int zero;
    private final int width;
    private final @Nullable Symbols symbols;

    FormatToken(String token, Options options) {
        int last = token.codePointBefore(token.length());
        this.token = token;
        this.options = options;
        this.decimal = Character.isDigit(last) && isOneFamily(token, last - Character.digit(last, 10));
        this.zero = decimal ? last - Character.digit(last, 10) : '0';
        this.width = decimal ? token.codePointCount(0, token.length()) : 1;
        this.symbols = decimal || token.length() > Character.charCount(last) ? null : Symbols.startingWith(last);
    }

    private static boolean isOneFamily(String token, int zero) {
        for (int i = 0; i < token.length(); i += Character.charCount(zero)) {
            int digit = token.codePointAt(i) - zero;
            if (digit < 0 || digit > 9) {
                return false;
            }
        }
        return true;
    }

    boolean isPlain() {
        return token.equals("1") && !options.ordinal() && !options.groups();
    }

    /** Whether the token stands for letters, signs or words. */
    boolean isSequence() {
        return inSequence(1) != null;
    }

    String format(IntegerValue number) {
        if (number.longValue() < 0) {
            return "-" + format((IntegerValue) Arithmetic.negate(number));
        }
        String text = decimal || !number.fitsLong() ? null : inSequence(number.longValue());
        return text != null ? text : inDigits(number.string());
    }

    private @Nullable String inSequence(long number) {
        if (symbols != null) {
            return symbols.format(number);
        }
        String text =
                switch (token) {
                    case "i", "I" -> number == 0 || number > LARGEST_ROMAN ? null : roman((int) number);
                    case "w", "W", "Ww" -> EnglishNumbers.words(number, options.ordinal());
                    case KanjiNumbers.ONE -> KanjiNumbers.format(number);
                    default -> null;
                };
        if (text == null || token.equals("Ww")) {
            return text;
        }
        return Character.isUpperCase(token.charAt(0)) ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }

    private static String roman(int number) {
        StringBuilder text = new StringBuilder();
        for (int i = 0, left = number; left > 0; i++) {
            for (; left >= ROMAN_VALUES[i]; left -= ROMAN_VALUES[i]) {
                text.append(ROMAN_SIGNS[i]);
            }
        }
        return text.toString();
    }

    private String inDigits(String digits) {
        if (zero == '0' && digits.length() >= width && !options.groups() && !options.ordinal()) {
            return digits;
        }
        StringBuilder text = new StringBuilder();
        for (int left = Math.max(width, digits.length()); left > 0; left--) {
            text.appendCodePoint(left > digits.length() ? zero : zero + digits.charAt(digits.length() - left) - '0');
            if (left > 1 && options.groups() && (left - 1) % options.groupingSize() == 0) {
                text.append(options.groupingSeparator());
            }
        }
        return text.append(options.ordinal() ? EnglishNumbers.ordinalSuffix(digits) : "")
                .toString();
    }
}
