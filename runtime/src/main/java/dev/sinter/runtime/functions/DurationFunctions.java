package dev.sinter.runtime.functions;

import dev.sinter.runtime.value.DecimalValue;
import dev.sinter.runtime.value.DurationValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The components of durations (Functions and Operators 3.1, 8.3). */
public final class DurationFunctions {
    private DurationFunctions() {}

    @Function("fn:years-from-duration($value as xs:duration?) as xs:integer?")
    public static @Nullable Item years(@Nullable DurationValue value) {
        return value == null ? null : IntegerValue.of(value.months() / 12);
    }

    @Function("fn:months-from-duration($value as xs:duration?) as xs:integer?")
    public static @Nullable Item months(@Nullable DurationValue value) {
        return value == null ? null : IntegerValue.of(value.months() % 12);
    }

    @Function("fn:days-from-duration($value as xs:duration?) as xs:integer?")
    public static @Nullable Item days(@Nullable DurationValue value) {
        return value == null ? null : IntegerValue.of(value.wholeSeconds() / 86_400);
    }

    @Function("fn:hours-from-duration($value as xs:duration?) as xs:integer?")
    public static @Nullable Item hours(@Nullable DurationValue value) {
        return value == null ? null : IntegerValue.of(value.wholeSeconds() / 3600 % 24);
    }

    @Function("fn:minutes-from-duration($value as xs:duration?) as xs:integer?")
    public static @Nullable Item minutes(@Nullable DurationValue value) {
        return value == null ? null : IntegerValue.of(value.wholeSeconds() / 60 % 60);
    }

    @Function("fn:seconds-from-duration($value as xs:duration?) as xs:decimal?")
    public static @Nullable Item seconds(@Nullable DurationValue value) {
        return value == null ? null : DecimalValue.of(value.seconds().remainder(BigDecimal.valueOf(60)));
    }
}
