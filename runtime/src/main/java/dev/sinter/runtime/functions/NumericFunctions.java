package dev.sinter.runtime.functions;

import dev.sinter.runtime.value.Arithmetic;
import dev.sinter.runtime.value.DecimalValue;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Rounding;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Functions on numeric values (Functions and Operators 3.1, 4.4). */
public final class NumericFunctions {
    private NumericFunctions() {}

    @Function("fn:abs($value as xs:double) as xs:double")
    public static double abs(double value) {
        return Math.abs(value);
    }

    @Function("fn:abs($value as xs:numeric?) as xs:numeric?")
    public static @Nullable Item abs(@Nullable Numeric value) {
        if (value == null) {
            return null;
        }
        return isNegative(value) ? Arithmetic.negate(value) : Arithmetic.plus(value);
    }

    private static boolean isNegative(Numeric value) {
        return value instanceof DecimalValue ? value.decimal().signum() < 0 : Double.compare(value.number(), 0) < 0;
    }

    @Function("fn:ceiling($value as xs:double) as xs:double")
    public static double ceiling(double value) {
        return Math.ceil(value);
    }

    @Function("fn:ceiling($value as xs:numeric?) as xs:numeric?")
    public static @Nullable Item ceiling(@Nullable Numeric value) {
        if (value instanceof DoubleValue) {
            return DoubleValue.of(Math.ceil(value.number()));
        }
        return value == null ? null : Rounding.round(value, 0, RoundingMode.CEILING);
    }

    @Function("fn:floor($value as xs:double) as xs:double")
    public static double floor(double value) {
        return Math.floor(value);
    }

    @Function("fn:floor($value as xs:numeric?) as xs:numeric?")
    public static @Nullable Item floor(@Nullable Numeric value) {
        if (value instanceof DoubleValue) {
            return DoubleValue.of(Math.floor(value.number()));
        }
        return value == null ? null : Rounding.round(value, 0, RoundingMode.FLOOR);
    }

    @Function("fn:round($value as xs:double) as xs:double")
    public static double round(double value) {
        return Rounding.round(value);
    }

    @Function("fn:round($value as xs:numeric?) as xs:numeric?")
    public static @Nullable Item round(@Nullable Numeric value) {
        return value instanceof DoubleValue ? DoubleValue.of(Rounding.round(value.number())) : round(value, 0);
    }

    @Function("fn:round($value as xs:numeric?, $precision as xs:integer) as xs:numeric?")
    public static @Nullable Item round(@Nullable Numeric value, long precision) {
        return value == null
                ? null
                : Rounding.round(value, precision, isNegative(value) ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP);
    }

    @Function("fn:round-half-to-even($value as xs:numeric?, $precision as xs:integer := 0) as xs:numeric?")
    public static @Nullable Item roundHalfToEven(@Nullable Numeric value, long precision) {
        return value == null ? null : Rounding.round(value, precision, RoundingMode.HALF_EVEN);
    }
}
