package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import org.jspecify.annotations.Nullable;

/** Casting (Functions and Operators 3.1, 19). */
public final class Casts {
    private Casts() {}

    /** The namespaces serve only a cast to {@code xs:QName}; their default is that of a name without a prefix. */
    public static Atomic cast(Atomic value, AtomicType target, Namespaces namespaces) {
        Atomic result = convert(value, target, namespaces);
        if (result == null) {
            throw refusal(value, target);
        }
        return result;
    }

    public static boolean isCastable(Atomic value, AtomicType target, Namespaces namespaces) {
        try {
            return convert(value, target, namespaces) != null;
        } catch (Fault outOfRange) {
            return false;
        }
    }

    /** Casts a string or an untyped value to {@code xs:double}. */
    public static double toDouble(String text) {
        double value = DoubleParser.parse(text);
        if (Double.isNaN(value) && !XmlChars.trim(text).equals("NaN")) {
            throw invalid(text, AtomicType.DOUBLE);
        }
        return value;
    }

    /** Null where the cast fails, so that {@code castable as} is cheap. Only a date or duration out of range raises. */
    private static @Nullable Atomic convert(Atomic value, AtomicType target, Namespaces namespaces) {
        if (value.type() == target) {
            return value;
        }
        if (isText(target)) {
            return Lexical.text(value.string(), target);
        }
        if (isText(value.type())) {
            return Lexical.parse(value.string(), target, namespaces);
        }
        if (value instanceof Numeric number) {
            return fromNumber(number, target);
        }
        if (value instanceof BooleanValue) {
            return fromNumber(
                    IntegerValue.of(value.isTrue() ? 1 : 0), target == AtomicType.NUMERIC ? AtomicType.DOUBLE : target);
        }
        if (value instanceof CalendarValue moment) {
            boolean lacksTimezone = target == AtomicType.DATE_TIME_STAMP && !moment.hasTimezone();
            return hasFieldsOf(moment, target) && !lacksTimezone
                    ? CalendarValue.of(target, moment.local(), moment.timezone())
                    : null;
        }
        if (value instanceof DurationValue duration) {
            return target.isA(AtomicType.DURATION) ? duration.as(target) : null;
        }
        return value instanceof BinaryValue binary && BinaryValue.isBinary(target) ? binary.as(target) : null;
    }

    /** A date counts as having the time of its start, except in a cast to {@code xs:time}. */
    private static boolean hasFieldsOf(CalendarValue moment, AtomicType target) {
        return moment.hasDate() && (target == AtomicType.TIME ? moment.hasTime() : CalendarValue.isCalendar(target));
    }

    static boolean isText(AtomicType type) {
        return type == AtomicType.UNTYPED_ATOMIC || type.isA(AtomicType.STRING);
    }

    private static @Nullable Atomic fromNumber(Numeric number, AtomicType target) {
        if (target == AtomicType.DOUBLE) {
            return DoubleValue.of(number.number());
        }
        if (target == AtomicType.FLOAT) {
            return FloatValue.of(number.floatValue());
        }
        if (target == AtomicType.BOOLEAN) {
            return BooleanValue.of(number.isTrue());
        }
        if (target == AtomicType.NUMERIC) {
            return number;
        }
        if (!target.isA(AtomicType.DECIMAL) || isUnbounded(number)) {
            return null;
        }
        return target == AtomicType.DECIMAL ? DecimalValue.of(number.decimal()) : restrict(truncate(number), target);
    }

    private static boolean isUnbounded(Numeric number) {
        return number.isFloating() && !Double.isFinite(number.number());
    }

    /** Drops the fraction of a finite number. */
    public static IntegerValue truncate(Numeric number) {
        if (number instanceof IntegerValue integer) {
            return integer;
        }
        return number.isFloating() && Math.abs(number.number()) < 0x1p63
                ? IntegerValue.of((long) number.number())
                : IntegerValue.of(number.decimal().toBigInteger());
    }

    /** An integer as a value of {@code xs:integer} or a type derived from it, or null if it is out of range. */
    static @Nullable Atomic restrict(IntegerValue integer, AtomicType target) {
        return target == AtomicType.INTEGER || isInRange(integer, target) ? integer.as(target) : null;
    }

    private static boolean isInRange(IntegerValue integer, AtomicType type) {
        long value = integer.longValue();
        return switch (type) {
            case NON_POSITIVE_INTEGER -> value <= 0;
            case NEGATIVE_INTEGER -> value < 0;
            case NON_NEGATIVE_INTEGER -> value >= 0;
            case POSITIVE_INTEGER -> value > 0;
            case LONG -> integer.fitsLong();
            case INT -> value == (int) value;
            case SHORT -> value == (short) value;
            case BYTE -> value == (byte) value;
            case UNSIGNED_LONG -> value >= 0 && integer.bigValue().bitLength() <= Long.SIZE;
            case UNSIGNED_INT -> value >>> Integer.SIZE == 0;
            case UNSIGNED_SHORT -> value >>> Short.SIZE == 0;
            case UNSIGNED_BYTE -> value >>> Byte.SIZE == 0;
            default -> throw new IllegalArgumentException(type + " does not derive from xs:integer");
        };
    }

    private static Fault refusal(Atomic value, AtomicType target) {
        String text = value.string();
        if (isText(value.type()) && target == AtomicType.QNAME && XmlChars.isQName(XmlChars.trim(text))) {
            return new Fault("FONS0004", "the prefix of the name \"" + text + "\" is not declared");
        }
        boolean toDecimal = target.isA(AtomicType.DECIMAL);
        if (toDecimal && value instanceof Numeric number && isUnbounded(number)) {
            return new Fault("FOCA0002", text + " cannot be cast to " + target);
        }
        if (isText(value.type())
                || isText(target)
                || target == AtomicType.ERROR
                || (value instanceof CalendarValue moment && hasFieldsOf(moment, target))
                || (toDecimal && (value instanceof Numeric || value instanceof BooleanValue))) {
            return invalid(text, target);
        }
        return impossible(value, target);
    }

    static Fault impossible(Atomic value, SimpleType target) {
        return new Fault("XPTY0004", "an " + value.type() + " cannot be cast to " + target);
    }

    static Fault invalid(String text, SimpleType target) {
        String shown = text.length() > 60 ? text.substring(0, text.offsetByCodePoints(0, 30)) + "..." : text;
        return new Fault("FORG0001", "\"" + shown + "\" is not a valid " + target);
    }
}
