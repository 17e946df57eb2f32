package dev.sinter.runtime.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounds numbers of any type, and keeps the type (Functions and Operators 3.1, 4.4). */
public final class Rounding {
    private Rounding() {}

    /** As {@code fn:round}: a half goes up, and a negative number that becomes zero keeps its sign. */
    public static double round(double value) {
        double nearest = Math.rint(value);
        return value - nearest == 0.5 ? Math.copySign(nearest + 1, value) : nearest;
    }

    /** Rounds to a number of digits after the point, which may be negative. */
    public static Numeric round(Numeric number, long precision, RoundingMode mode) {
        if (number instanceof IntegerValue integer) {
            return precision >= 0
                    ? integer.as(AtomicType.INTEGER)
                    : IntegerValue.of(round(integer.decimal(), precision, mode).toBigInteger());
        }
        if (!number.isFloating()) {
            return DecimalValue.of(round(number.decimal(), precision, mode));
        }
        double value = number.number();
        if (!Double.isFinite(value)) {
            return number;
        }
        BigDecimal rounded = round(number.decimal(), precision, mode);
        return number instanceof FloatValue
                ? FloatValue.of(Math.copySign(rounded.floatValue(), (float) value))
                : DoubleValue.of(Math.copySign(rounded.doubleValue(), value));
    }

    private static BigDecimal round(BigDecimal value, long precision, RoundingMode mode) {
        if (precision >= value.scale()) {
            return value;
        }
        // Any coarser precision gives zero too, at the cost of a huge power of ten.
        int coarsest = Math.min(value.scale() - value.precision() - 1, 0);
        return value.setScale((int) Math.max(precision, coarsest), mode);
    }
}
