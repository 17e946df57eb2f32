package dev.sinter.runtime.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An {@code xs:integer} of any size. It is a {@code long} whenever it fits in one. */
public final class IntegerValue extends Numeric {
    private final long small;
    private final @Nullable BigInteger big;

    private IntegerValue(long small, @Nullable BigInteger big) {
        this.small = small;
        this.big = big;
    }

    public static IntegerValue of(long value) {
        return new IntegerValue(value, null);
    }

    public static IntegerValue of(BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            return of(value.longValue());
        }
        return new IntegerValue(value.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE, value);
    }

    public boolean fitsLong() {
        return big == null;
    }

    /** The value, or the nearest {@code long} to it. */
    public long longValue() {
        return small;
    }

    public BigInteger bigValue() {
        return big == null ? BigInteger.valueOf(small) : big;
    }

    @Override
    public AtomicType type() {
        return AtomicType.INTEGER;
    }

    @Override
    public String string() {
        return big == null ? Long.toString(small) : big.toString();
    }

    @Override
    public double number() {
        return big == null ? (double) small : big.doubleValue();
    }
}
