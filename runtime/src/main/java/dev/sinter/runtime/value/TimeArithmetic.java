package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on durations, dates and times (Functions and Operators 3.1, 8.4 and 9.7). */
final class TimeArithmetic {
    private TimeArithmetic() {}

    /** Neither operand is untyped. */
    static Atomic apply(Operator operator, Atomic left, Atomic right) {
        Atomic result = null;
        if (left instanceof CalendarValue moment) {
            result = onMoment(operator, moment, right);
        } else if (right instanceof CalendarValue moment) {
            result = operator == Operator.PLUS ? onMoment(operator, moment, left) : null;
        } else if (left instanceof DurationValue duration && duration.isTotallyOrdered()) {
            result = onDuration(operator, duration, right);
        } else if (right instanceof DurationValue duration && duration.isTotallyOrdered()) {
            result = operator == Operator.TIMES ? onDuration(operator, duration, left) : null;
        }
        if (result == null) {
            throw new Fault(
                    "XPTY0004",
                    "the operator " + operator.symbol() + " is not defined for an " + left.type() + " and an "
                            + right.type());
        }
        return result;
    }

    private static @Nullable Atomic onMoment(Operator operator, CalendarValue moment, Atomic other) {
        if (!moment.hasDate() && !moment.hasTime()) {
            return null;
        }
        if (other instanceof CalendarValue start) {
            return operator == Operator.MINUS && moment.primitiveType() == start.primitiveType()
                    ? DurationValue.ofSeconds(instant(moment).subtract(instant(start)))
                    : null;
        }
        int sign = operator == Operator.PLUS ? 1 : operator == Operator.MINUS ? -1 : 0;
        if (sign != 0
                && other instanceof DurationValue duration
                && (moment.hasDate() ? duration.isTotallyOrdered() : other.type() == AtomicType.DAY_TIME_DURATION)) {
            long whole = duration.wholeSeconds();
            BigDecimal fraction = duration.seconds().subtract(BigDecimal.valueOf(whole));
            long nanos = fraction.movePointRight(DurationValue.SCALE).longValue();
            return moment.plus(sign * duration.months(), sign * whole, sign * nanos);
        }
        return null;
    }

    private static BigDecimal instant(CalendarValue moment) {
        return BigDecimal.valueOf(moment.epochSecond()).add(BigDecimal.valueOf(moment.nanos(), DurationValue.SCALE));
    }

    private static @Nullable Atomic onDuration(Operator operator, DurationValue duration, Atomic other) {
        if (other instanceof Numeric number) {
            return operator == Operator.TIMES || operator == Operator.DIV ? scaled(operator, duration, number) : null;
        }
        if (!(other instanceof DurationValue second) || duration.type() != second.type()) {
            return null;
        }
        BigDecimal a = amount(duration);
        BigDecimal b = amount(second);
        return switch (operator) {
            case PLUS -> like(duration, a.add(b));
            case MINUS -> like(duration, a.subtract(b));
            case DIV -> Arithmetic.apply(operator, DecimalValue.of(a), DecimalValue.of(b));
            default -> null;
        };
    }

    private static DurationValue scaled(Operator operator, DurationValue duration, Numeric number) {
        if (number.isNaN()) {
            throw new Fault("FOCA0005", "a duration cannot be multiplied or divided by NaN");
        }
        boolean divides = operator == Operator.DIV;
        boolean infinite = number.isFloating() && Double.isInfinite(number.number());
        if (divides ? !number.isTrue() : infinite) {
            throw new Fault("FODT0002", duration + " " + operator.symbol() + " " + number + " is infinitely long");
        }
        if (infinite) {
            return like(duration, BigDecimal.ZERO);
        }
        // The digits that a double is written with, so that P1D * 0.1e0 has no stray nanoseconds.
        BigDecimal factor = number.isFloating() ? new BigDecimal(number.string()) : number.decimal();
        BigDecimal amount = amount(duration);
        int scale = duration.type() == AtomicType.YEAR_MONTH_DURATION ? 0 : DurationValue.SCALE;
        RoundingMode mode = amount.signum() == factor.signum() ? RoundingMode.HALF_UP : RoundingMode.HALF_DOWN;
        return like(
                duration,
                divides
                        ? amount.divide(factor, scale, mode)
                        : amount.multiply(factor).setScale(scale, mode));
    }

    /** The months or the seconds, whichever the type has. */
    private static BigDecimal amount(DurationValue duration) {
        return duration.type() == AtomicType.YEAR_MONTH_DURATION
                ? BigDecimal.valueOf(duration.months())
                : duration.seconds().stripTrailingZeros();
    }

    private static DurationValue like(DurationValue model, BigDecimal amount) {
        return DurationValue.of(model.type(), amount, amount);
    }
}
