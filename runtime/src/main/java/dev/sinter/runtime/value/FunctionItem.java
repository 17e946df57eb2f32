package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import org.jspecify.annotations.Nullable;

/** A function as a value. Maps and arrays are functions too. */
public abstract class FunctionItem extends Item {
    /** Null for an anonymous function. */
    public abstract @Nullable Name name();

    public abstract int arity();

    /** The signature; never {@link FunctionType#ANY}. */
    public abstract FunctionType type();

    /** The caller has checked the number of arguments, and the function converts them. It may overwrite the array. */
    public abstract Sequence call(Sequence... arguments);

    /** Whether this matches a typed function test (XPath 3.1, 2.5.5.7). */
    boolean isA(FunctionType test) {
        return type().isSubtypeOf(test);
    }

    @Override
    public final boolean isTrue() {
        throw new Fault("FORG0006", typeName() + " is neither true nor false");
    }

    @Override
    public final String string() {
        throw new Fault("FOTY0014", typeName() + " has no string value");
    }

    @Override
    public double number() {
        return atomize().number();
    }

    @Override
    public Atomic atomize() {
        throw notAtomizable();
    }

    public final Fault notAtomizable() {
        return new Fault("FOTY0013", typeName() + " cannot be atomized");
    }

    @Override
    public String typeName() {
        return type().toString();
    }

    @Override
    public String toString() {
        Name name = name();
        return (name == null ? "(anonymous-function)" : name.lexical()) + "#" + arity();
    }
}
