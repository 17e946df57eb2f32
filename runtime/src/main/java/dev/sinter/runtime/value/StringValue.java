package dev.sinter.runtime.value;

/** A value of {@code xs:string} or a type derived from it, of {@code xs:untypedAtomic}, or of {@code xs:anyURI}. */
public sealed class StringValue extends Atomic permits JavaObject {
    private final String value;
    private final AtomicType type;

    public StringValue(String value, AtomicType type) {
        this.value = value;
        this.type = type;
    }

    public static StringValue of(String value) {
        return new StringValue(value, AtomicType.STRING);
    }

    public static StringValue untyped(String value) {
        return new StringValue(value, AtomicType.UNTYPED_ATOMIC);
    }

    public static StringValue uri(String value) {
        return new StringValue(value, AtomicType.ANY_URI);
    }

    @Override
    public AtomicType type() {
        return type;
    }

    @Override
    public String string() {
        return value;
    }

    @Override
    public double number() {
        return type == AtomicType.ANY_URI ? Double.NaN : DoubleParser.parse(value);
    }

    @Override
    public boolean isTrue() {
        return !value.isEmpty();
    }
}
