package dev.sinter.runtime.value;

/** An {@code xs:boolean}. */
public final class BooleanValue extends Atomic {
    public static final BooleanValue TRUE = new BooleanValue(true);
    public static final BooleanValue FALSE = new BooleanValue(false);

    private final boolean value;

    private BooleanValue(boolean value) {
        this.value = value;
    }

    public static BooleanValue of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public AtomicType type() {
        return AtomicType.BOOLEAN;
    }

    @Override
    public String string() {
        return value ? "true" : "false";
    }

    @Override
    public double number() {
        return value ? 1 : 0;
    }

    @Override
    public boolean isTrue() {
        return value;
    }
}
