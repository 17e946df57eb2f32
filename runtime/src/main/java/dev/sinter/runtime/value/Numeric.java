package dev.sinter.runtime.value;

/** A value of {@code xs:numeric}. */
public abstract class Numeric extends Atomic {
    @Override
    public abstract double number();

    @Override
    public boolean isTrue() {
        double value = number();
        return value > 0 || value < 0;
    }
}
