package dev.sinter.runtime.value;

/** An {@code xs:float}. */
public final class FloatValue extends Numeric {
    private final float value;

    private FloatValue(float value) {
        this.value = value;
    }

    public static FloatValue of(float value) {
        return new FloatValue(value);
    }

    @Override
    public AtomicType type() {
        return AtomicType.FLOAT;
    }

    @Override
    public String string() {
        return DoublePrinter.printFloat(value);
    }

    @Override
    public double number() {
        return value;
    }
}
