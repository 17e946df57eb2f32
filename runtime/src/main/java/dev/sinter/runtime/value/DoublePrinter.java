package dev.sinter.runtime.value;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Writes doubles with the fewest digits that read back as the same value. */
public final class DoublePrinter {
    private DoublePrinter() {}

    /** As a cast to {@code xs:string} (Functions and Operators 3.1, 19.1.2.2). */
    public static String print(double value) {
        double magnitude = Math.abs(value);
        if (magnitude >= 1e-6 && magnitude < 1e6) {
            return printPlain(value);
        }
        if (value == 0) {
            return 1 / value < 0 ? "-0" : "0";
        }
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "INF" : "-INF";
        }
        return scientific(shortest(value));
    }

    /** As a cast of an {@code xs:float} to {@code xs:string}. */
    static String printFloat(float value) {
        if (value == 0 || !Float.isFinite(value)) {
            return print(value);
        }
        float magnitude = Math.abs(value);
        BigDecimal decimal = shortestFloat(value);
        return magnitude >= 1e-6f && magnitude < 1e6f ? decimal.toPlainString() : scientific(decimal);
    }

    private static String scientific(BigDecimal decimal) {
        String digits = decimal.unscaledValue().abs().toString();
        String fraction = digits.length() == 1 ? "0" : digits.substring(1);
        return (decimal.signum() < 0 ? "-" : "") + digits.charAt(0) + "." + fraction + "E"
                + (digits.length() - 1 - decimal.scale());
    }

    /** As XPath 1.0's {@code string()}: never an exponent, and no negative zero. */
    public static String printPlain(double value) {
        int whole = (int) value;
        if (whole == value) {
            return Integer.toString(whole);
        }
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
        }
        String brief = printBrief(value);
        return brief != null ? brief : shortest(value).toPlainString();
    }

    /**
     * Prints a value such as a price, or else returns null. No two decimals of fifteen digits read as the same double,
     * so one that reads back as this value is the shortest once its trailing zeros are gone.
     */
    private static @Nullable String printBrief(double value) {
        double magnitude = Math.abs(value);
        if (magnitude >= 1e11) {
            return null;
        }
        long digits = Math.round(magnitude * 1e4);
        if ((double) digits / 1e4 != magnitude) {
            return null;
        }
        StringBuilder text = new StringBuilder(18).append(value < 0 ? "-" : "").append(digits / 10_000);
        int fraction = (int) (digits % 10_000);
        if (fraction > 0) {
            text.append('.');
        }
        for (; fraction > 0; fraction = fraction % 1000 * 10) {
            text.append((char) ('0' + fraction / 1000));
        }
        return text.toString();
    }

    /** The shortest decimal that rounds to a finite {@code float}. */
    public static BigDecimal shortestFloat(float value) {
        BigDecimal exact = new BigDecimal(value);
        for (int precision = 1; ; precision++) {
            BigDecimal candidate = exact.round(new MathContext(precision));
            if (candidate.floatValue() == value) {
                return candidate.stripTrailingZeros();
            }
        }
    }

    /** The shortest decimal that rounds to a finite value. Java 17's own conversion can give a digit or two more. */
    public static BigDecimal shortest(double value) {
        BigDecimal best = BigDecimal.valueOf(value).stripTrailingZeros();
        for (int precision = best.precision() - 1; precision >= 15; precision--) {
            BigDecimal shorter = best.round(new MathContext(precision));
            if (shorter.doubleValue() != value) {
                break;
            }
            best = shorter;
        }
        return best.stripTrailingZeros();
    }
}
