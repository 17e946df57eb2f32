package dev.sinter.runtime.value;

import java.math.BigDecimal;
import java.math.MathContext;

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
        BigDecimal decimal = shortest(magnitude);
        String digits = decimal.unscaledValue().toString();
        String fraction = digits.length() == 1 ? "0" : digits.substring(1);
        return (value < 0 ? "-" : "") + digits.charAt(0) + "." + fraction + "E"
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
        return shortest(value).toPlainString();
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
