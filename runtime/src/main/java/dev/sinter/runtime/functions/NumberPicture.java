package dev.sinter.runtime.functions;

import dev.sinter.runtime.value.DoublePrinter;
import dev.sinter.runtime.value.FloatValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Numeric;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A picture of {@code fn:format-number}, ready to format numbers (Functions and Operators 3.1, 4.7.5). Immutable. */
public final class NumberPicture {
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    /** Below this, a scaled double is within {@link #DOUBT} of the decimal that it stands for. */
    private static final double SURE_BELOW = 1e12;

    private static final double DOUBT = 1e-3;

    private final DecimalSymbols symbols;
    private final SubPicture positive;
    private final SubPicture negative;
    private final String negativePrefix;

    private final String negativeSuffix;

    /** In XSLT 1.0, a negative picture gives only a prefix and a suffix, and only if those tell the signs apart. */
    private NumberPicture(DecimalSymbols symbols, SubPicture positive, SubPicture negative, boolean lenient) {
        this.symbols = symbols;
        this.positive = positive;
        this.negative = lenient ? positive : negative;
        this.negativeSuffix = negative.suffix;
        boolean looksPositive = negative == positive
                || (lenient && negative.prefix.equals(positive.prefix) && negative.suffix.equals(positive.suffix));
        this.negativePrefix = looksPositive ? symbols.minusSign + positive.prefix : negative.prefix;
    }

    /** Raises FODF1310 for a bad picture. A lenient reading accepts what XSLT 1.0 engines accept. */
    public static NumberPicture parse(String picture, DecimalSymbols symbols, boolean lenient) {
        String separator = Character.toString(symbols.patternSeparator);
        int split = picture.indexOf(separator);
        SubPicture positive = half(picture, 0, split < 0 ? picture.length() : split, symbols, lenient);
        int rest = split + separator.length();
        if (split < 0 || (lenient && rest == picture.length())) {
            return new NumberPicture(symbols, positive, positive, lenient);
        }
        if (picture.indexOf(separator, rest) >= 0) {
            throw SubPicture.invalid(picture, "has more than one pattern separator");
        }
        return new NumberPicture(symbols, positive, half(picture, rest, picture.length(), symbols, lenient), lenient);
    }

    private static SubPicture half(String picture, int start, int end, DecimalSymbols symbols, boolean lenient) {
        int[] chars = new int[picture.codePointCount(start, end)];
        for (int i = 0, at = start; i < chars.length; i++) {
            chars[i] = picture.codePointAt(at);
            at += Character.charCount(chars[i]);
        }
        return new SubPicture(picture, chars, symbols, lenient);
    }

    public String format(double value) {
        if (Double.isNaN(value)) {
            return symbols.notANumber;
        }
        boolean minus = Double.doubleToRawLongBits(value) < 0;
        SubPicture picture = minus ? negative : positive;
        double adjusted = Math.abs(value) * POWERS[picture.shift];
        if (picture.minimumExponent == 0 && picture.maximumFraction < POWERS.length) {
            double scaled = adjusted * POWERS[picture.maximumFraction];
            double rounded = Math.rint(scaled);
            if (scaled < SURE_BELOW && Math.abs(scaled - rounded) < 0.5 - DOUBT) {
                return write(minus, Long.toString((long) rounded), picture.maximumFraction, 0);
            }
        }
        return Double.isInfinite(adjusted) ? infinity(minus) : formatDecimal(minus, DoublePrinter.shortest(adjusted));
    }

    /** Formats a number of any type, or the empty sequence as NaN. */
    public String formatItem(@Nullable Item item) {
        if (item instanceof FloatValue number && Double.isFinite(number.number())) {
            boolean minus = Double.compare(number.number(), 0) < 0;
            float adjusted = Math.abs(number.floatValue()) * (float) POWERS[(minus ? negative : positive).shift];
            return Float.isInfinite(adjusted)
                    ? infinity(minus)
                    : formatDecimal(minus, DoublePrinter.shortestFloat(adjusted));
        }
        if (item instanceof Numeric number && !number.isFloating()) {
            BigDecimal value = number.decimal();
            boolean minus = value.signum() < 0;
            return formatDecimal(minus, value.abs().scaleByPowerOfTen((minus ? negative : positive).shift));
        }
        return format(item == null ? Double.NaN : item.number());
    }

    private String infinity(boolean minus) {
        return minus
                ? negativePrefix + symbols.infinity + negativeSuffix
                : positive.prefix + symbols.infinity + positive.suffix;
    }

    private String formatDecimal(boolean minus, BigDecimal adjusted) {
        SubPicture picture = minus ? negative : positive;
        int exponent = picture.minimumExponent == 0 || adjusted.signum() == 0
                ? 0
                : adjusted.precision() - adjusted.scale() - picture.scalingFactor;
        BigDecimal rounded =
                adjusted.scaleByPowerOfTen(-exponent).setScale(picture.maximumFraction, RoundingMode.HALF_EVEN);
        return write(minus, rounded.unscaledValue().toString(), picture.maximumFraction, exponent);
    }

    /** Writes a magnitude, of whose digits the last {@code scale} come after the point. */
    private String write(boolean minus, String digits, int scale, int exponent) {
        SubPicture picture = minus ? negative : positive;
        StringBuilder text = new StringBuilder(24).append(minus ? negativePrefix : picture.prefix);
        int point = digits.length() - scale;
        int whole = Math.max(digits.equals("0") ? 0 : point, picture.minimumWhole);
        for (int left = whole; left > 0; left--) {
            text.appendCodePoint(digitAt(digits, point - left));
            if (left > 1 && picture.groupsAt(left - 1)) {
                text.appendCodePoint(symbols.groupingSeparator);
            }
        }
        int fraction = scale;
        while (fraction > picture.minimumFraction && digitAt(digits, point + fraction - 1) == symbols.zeroDigit) {
            fraction--;
        }
        if (fraction > 0 || picture.keepsPoint) {
            text.appendCodePoint(symbols.decimalSeparator);
        }
        for (int i = 0; i < fraction; i++) {
            if (i > 0 && picture.fractionGroups.get(i)) {
                text.appendCodePoint(symbols.groupingSeparator);
            }
            text.appendCodePoint(digitAt(digits, point + i));
        }
        if (picture.minimumExponent > 0) {
            String power = Integer.toString(Math.abs(exponent));
            text.appendCodePoint(picture.exponentSign).append(exponent < 0 ? symbols.minusSign : "");
            for (int i = Math.min(power.length() - picture.minimumExponent, 0); i < power.length(); i++) {
                text.appendCodePoint(digitAt(power, i));
            }
        }
        return text.append(minus ? negativeSuffix : picture.suffix).toString();
    }

    /** A negative index is a leading zero. */
    private int digitAt(String digits, int index) {
        return index < 0 ? symbols.zeroDigit : symbols.zeroDigit + digits.charAt(index) - '0';
    }
}
