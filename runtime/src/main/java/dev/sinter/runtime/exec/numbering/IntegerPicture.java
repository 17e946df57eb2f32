package dev.sinter.runtime.exec.numbering;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.IntegerValue;
import org.jspecify.annotations.Nullable;

/** A picture of {@code fn:format-integer} (Functions and Operators 3.1, 4.6.1). Words are English. Immutable. */
public final class IntegerPicture {
    private static final String INVALID = "FODF1310";

    private final @Nullable DigitPattern digits;
    private final FormatToken sequence;
    private final boolean ordinal;

    /** A primary format token, which is not empty, and the code of the error if it is invalid. */
    public IntegerPicture(String token, boolean ordinal, String code) {
        this.digits = DigitPattern.parse(token, code);
        this.sequence = new FormatToken(token, new FormatToken.Options(ordinal, "", 0));
        this.ordinal = ordinal;
    }

    public static IntegerPicture parse(String picture) {
        int semicolon = picture.lastIndexOf(';');
        String token = semicolon < 0 ? picture : picture.substring(0, semicolon);
        String modifier = semicolon < 0 ? "" : picture.substring(semicolon + 1);
        if (token.isEmpty() || !isModifier(modifier)) {
            throw new Fault(INVALID, "\"" + picture + "\" is not a picture for an integer, such as 001, a or Ww;o");
        }
        return new IntegerPicture(token, modifier.startsWith("o"), INVALID);
    }

    private static boolean isModifier(String modifier) {
        int end = modifier.length() - (modifier.endsWith("a") || modifier.endsWith("t") ? 1 : 0);
        if (end == 0) {
            return true;
        }
        boolean hasVariant = end > 3 && modifier.charAt(1) == '(' && modifier.charAt(end - 1) == ')';
        return (modifier.charAt(0) == 'c' || modifier.charAt(0) == 'o') && (end == 1 || hasVariant);
    }

    /** Null if the token is not a decimal digit pattern. */
    public @Nullable DigitPattern digits() {
        return digits;
    }

    /** Whether the token names a sequence that Sinter has; if not, it stands for {@code 1}. */
    public boolean isSupported() {
        return digits != null || sequence.isSequence();
    }

    /** The least width applies to digits only. */
    public String format(IntegerValue number, int leastWidth) {
        if (digits == null) {
            return sequence.format(number);
        }
        boolean negative = number.longValue() < 0;
        String magnitude = number.string().substring(negative ? 1 : 0);
        return (negative ? "-" : "")
                + digits.format(magnitude, Math.max(digits.mandatory(), leastWidth))
                + (ordinal ? EnglishNumbers.ordinalSuffix(magnitude) : "");
    }
}
