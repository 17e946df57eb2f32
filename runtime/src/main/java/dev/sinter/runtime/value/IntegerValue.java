package dev.sinter.runtime.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An {@code xs:integer} of any size. It is a {@code long} whenever it fits in one. */
public sealed class IntegerValue extends Numeric {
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

    /** This value, labelled with a type derived from {@code xs:integer} whose range the caller has checked. */
    IntegerValue as(AtomicType type) {
        return type == type()
                ? this
                : type == AtomicType.INTEGER ? new IntegerValue(small, big) : new Derived(this, type);
    }

    public final boolean fitsLong() {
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

    @Override
    public BigDecimal decimal() {
        return big == null ? BigDecimal.valueOf(small) : new BigDecimal(big);
    }

    @Override
    public float floatValue() {
        return big == null ? (float) small : big.floatValue();
    }

    /** A class of its own, so that plain integers need no field for their type. */
    private static final class Derived extends IntegerValue {
        private final AtomicType type;

        Derived(IntegerValue value, AtomicType type) {
            super(value.small, value.big);
            this.type = type;
        }

        @Override
        public AtomicType type() {
            return type;
        }
    }
}
