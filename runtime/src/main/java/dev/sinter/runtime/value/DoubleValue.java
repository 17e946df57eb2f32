package dev.sinter.runtime.value;

/** An {@code xs:double}. */
public final class DoubleValue extends Numeric {
    private final double value;

    private DoubleValue(double value) {
        this.value = value;
    }

    public static DoubleValue of(double value) {
        return new DoubleValue(value);
    }

    @Override
    public AtomicType type() {
        return AtomicType.DOUBLE;
    }

    @Override
    public String string() {
        return DoublePrinter.print(value);
    }

    @Override
    public double number() {
        return value;
    }
}
