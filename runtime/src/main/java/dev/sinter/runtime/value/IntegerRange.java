package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Interruption;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Consecutive integers, which are made only as they are read. */
public final class IntegerRange extends Sequence {
    private final IntegerValue from;
    private final int size;

    private IntegerRange(IntegerValue from, int size) {
        this.from = from;
        this.size = size;
    }

    /** The operator {@code to} (XPath 3.1, 3.4.1). */
    public static Sequence of(@Nullable Item from, @Nullable Item to) {
        if (from == null || to == null) {
            return EMPTY;
        }
        IntegerValue first = bound(from);
        long span = ((IntegerValue) Arithmetic.apply(Operator.MINUS, bound(to), first)).longValue();
        if (span >= Integer.MAX_VALUE) {
            throw new Fault("XPDY0130", "a range may hold at most " + Integer.MAX_VALUE + " integers");
        }
        return span < 0 ? EMPTY : new IntegerRange(first, (int) span + 1);
    }

    private static IntegerValue bound(Item item) {
        Atomic value = item.atomize();
        if (value.type() == AtomicType.UNTYPED_ATOMIC) {
            value = Casts.cast(value, AtomicType.INTEGER, Namespaces.NONE);
        }
        if (value instanceof IntegerValue integer) {
            return integer;
        }
        throw new Fault("XPTY0004", "a bound of a range must be an xs:integer, but is an " + value.typeName());
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Item get(int index) {
        Interruption.check();
        long first = from.longValue();
        return from.fitsLong() && first <= Long.MAX_VALUE - index
                ? IntegerValue.of(first + index)
                : IntegerValue.of(from.bigValue().add(BigInteger.valueOf(index)));
    }
}
