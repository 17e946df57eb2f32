package dev.sinter.runtime.value;

import java.math.BigDecimal;

/** An {@code xs:decimal} that is not an {@code xs:integer}. */
public final class DecimalValue extends Numeric {
    private final BigDecimal value;

    private DecimalValue(BigDecimal value) {
        this.value = value;
    }

    public static DecimalValue of(BigDecimal value) {
        return new DecimalValue(value);
    }

    @Override
    public float floatValue() {
        return value.floatValue();
    }

    @Override
    public BigDecimal decimal() {
        return value;
    }

    @Override
    public AtomicType type() {
        return AtomicType.DECIMAL;
    }

    @Override
    public String string() {
        return value.stripTrailingZeros().toPlainString();
    }

    @Override
    public double number() {
        return value.doubleValue();
    }

    @Override
    public boolean isTrue() {
        return value.signum() != 0;
    }
}
