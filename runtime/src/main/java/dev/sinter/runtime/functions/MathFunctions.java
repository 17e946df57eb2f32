package dev.sinter.runtime.functions;

import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Numeric;
import org.jspecify.annotations.Nullable;

/** Trigonometric and exponential functions (Functions and Operators 3.1, 4.8), the same on every machine. */
public final class MathFunctions {
    private MathFunctions() {}

    @Function("math:pi() as xs:double")
    public static double pi() {
        return Math.PI;
    }

    @Function("math:atan2($y as xs:double, $x as xs:double) as xs:double")
    public static double atan2(double y, double x) {
        return StrictMath.atan2(y, x);
    }

    @Function("math:pow($x as xs:double?, $y as xs:numeric) as xs:double?")
    public static @Nullable Item pow(@Nullable Numeric x, Numeric y) {
        if (x == null) {
            return null;
        }
        double base = x.number();
        // IEEE 754 has 1 in these cases, where Java has NaN.
        boolean one = base == 1 || (base == -1 && Double.isInfinite(y.number()));
        return DoubleValue.of(one ? 1 : StrictMath.pow(base, y.number()));
    }

    @Function("math:exp($x as xs:double?) as xs:double?")
    public static @Nullable Item exp(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.exp(x.number()));
    }

    @Function("math:exp10($x as xs:double?) as xs:double?")
    public static @Nullable Item exp10(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.pow(10, x.number()));
    }

    @Function("math:log($x as xs:double?) as xs:double?")
    public static @Nullable Item log(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.log(x.number()));
    }

    @Function("math:log10($x as xs:double?) as xs:double?")
    public static @Nullable Item log10(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.log10(x.number()));
    }

    @Function("math:sqrt($x as xs:double?) as xs:double?")
    public static @Nullable Item sqrt(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.sqrt(x.number()));
    }

    @Function("math:sin($x as xs:double?) as xs:double?")
    public static @Nullable Item sin(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.sin(x.number()));
    }

    @Function("math:cos($x as xs:double?) as xs:double?")
    public static @Nullable Item cos(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.cos(x.number()));
    }

    @Function("math:tan($x as xs:double?) as xs:double?")
    public static @Nullable Item tan(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.tan(x.number()));
    }

    @Function("math:asin($x as xs:double?) as xs:double?")
    public static @Nullable Item asin(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.asin(x.number()));
    }

    @Function("math:acos($x as xs:double?) as xs:double?")
    public static @Nullable Item acos(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.acos(x.number()));
    }

    @Function("math:atan($x as xs:double?) as xs:double?")
    public static @Nullable Item atan(@Nullable Numeric x) {
        return x == null ? null : DoubleValue.of(StrictMath.atan(x.number()));
    }
}
