package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.math.BigDecimal;

/** A value of {@code xs:numeric}. */
public abstract class Numeric extends Atomic {
    @Override
    public abstract double number();

    /** The nearest {@code xs:float}. */
    public float floatValue() {
        return (float) number();
    }

    /**
     * The exact value.
     *
     * @throws Fault FOCA0002 for NaN and the infinities
     */
    public BigDecimal decimal() {
        double value = number();
        if (!Double.isFinite(value)) {
            throw new Fault("FOCA0002", string() + " has no value as an xs:decimal or an xs:integer");
        }
        return new BigDecimal(value);
    }

    /** Whether this is an {@code xs:double} or an {@code xs:float}. */
    public final boolean isFloating() {
        return this instanceof DoubleValue || this instanceof FloatValue;
    }

    @Override
    public boolean isTrue() {
        double value = number();
        return value > 0 || value < 0;
    }
}
