package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import org.jspecify.annotations.Nullable;

/** An atomic value. Two are {@code equals} when they have the same type and the same canonical value. */
public abstract class Atomic extends Item {
    public abstract AtomicType type();

    @Override
    public boolean isTrue() {
        throw new Fault("FORG0006", "a value of type " + type() + " is neither true nor false");
    }

    @Override
    public double number() {
        return Double.NaN;
    }

    public final boolean isNaN() {
        return this instanceof Numeric number && number.isFloating() && Double.isNaN(number.number());
    }

    @Override
    public final Atomic atomize() {
        return this;
    }

    @Override
    public final String typeName() {
        return type().toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Atomic atomic && type() == atomic.type() && string().equals(atomic.string());
    }

    @Override
    public int hashCode() {
        return string().hashCode();
    }

    /** A hash code that values share if they are {@code eq}. Numbers may be compared as floats, so they hash as those. */
    public int valueHash() {
        return this instanceof Numeric ? Float.hashCode((float) number() + 0f) : hashCode();
    }

    @Override
    public final String toString() {
        return string();
    }
}
