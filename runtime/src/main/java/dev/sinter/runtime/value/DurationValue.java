package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An {@code xs:duration}, or a value of one of its two subtypes: months and seconds, which never differ in sign. */
public final class DurationValue extends Atomic {
    /** The digits after the point that seconds keep. */
    static final int SCALE = 9;

    private static final BigDecimal TOO_LONG = new BigDecimal(BigInteger.ONE.shiftLeft(Long.SIZE - 1));

    private final AtomicType type;
    private final long months;
    private final BigDecimal seconds;

    private DurationValue(AtomicType type, long months, BigDecimal seconds) {
        this.type = type;
        this.months = months;
        this.seconds = seconds;
    }

    /** Drops the part that the type lacks. The months are whole. */
    static DurationValue of(AtomicType type, BigDecimal months, BigDecimal seconds) {
        return new DurationValue(
                type,
                type == AtomicType.DAY_TIME_DURATION ? 0 : checked(months).longValue(),
                type == AtomicType.YEAR_MONTH_DURATION
                        ? BigDecimal.ZERO
                        : checked(seconds).setScale(SCALE, RoundingMode.DOWN));
    }

    private static BigDecimal checked(BigDecimal amount) {
        if (amount.abs().compareTo(TOO_LONG) >= 0) {
            throw new Fault("FODT0002", "a duration must be shorter than 2^63 months and 2^63 seconds");
        }
        return amount;
    }

    /** An {@code xs:dayTimeDuration}. */
    public static DurationValue ofSeconds(BigDecimal seconds) {
        return of(AtomicType.DAY_TIME_DURATION, BigDecimal.ZERO, seconds);
    }

    DurationValue as(AtomicType target) {
        return of(target, BigDecimal.valueOf(months), seconds);
    }

    public long months() {
        return months;
    }

    public BigDecimal seconds() {
        return seconds;
    }

    /** The seconds without their fraction. */
    public long wholeSeconds() {
        return seconds.longValue();
    }

    /** Whether the type is one of the subtypes, which have an order and arithmetic. */
    public boolean isTotallyOrdered() {
        return type != AtomicType.DURATION;
    }

    /** Zero for equal durations of any type; the sign has a meaning only within one subtype. */
    int compare(DurationValue other) {
        return months != other.months ? Long.compare(months, other.months) : seconds.compareTo(other.seconds);
    }

    @Override
    public AtomicType type() {
        return type;
    }

    @Override
    public int valueHash() {
        return 31 * Long.hashCode(months) + Long.hashCode(wholeSeconds());
    }

    @Override
    public String string() {
        if (months == 0 && seconds.signum() == 0) {
            return type == AtomicType.YEAR_MONTH_DURATION ? "P0M" : "PT0S";
        }
        StringBuilder text = new StringBuilder(months < 0 || seconds.signum() < 0 ? "-P" : "P");
        long whole = Math.abs(wholeSeconds());
        append(text, Math.abs(months) / 12, 'Y');
        append(text, Math.abs(months) % 12, 'M');
        append(text, whole / 86_400, 'D');
        BigDecimal rest = seconds.abs().subtract(BigDecimal.valueOf(whole - whole % 60));
        if (whole % 86_400 != 0 || rest.signum() != 0) {
            text.append('T');
            append(text, whole / 3600 % 24, 'H');
            append(text, whole / 60 % 60, 'M');
            if (rest.signum() != 0) {
                text.append(rest.stripTrailingZeros().toPlainString()).append('S');
            }
        }
        return text.toString();
    }

    private static void append(StringBuilder text, long count, char unit) {
        if (count != 0) {
            text.append(count).append(unit);
        }
    }
}
