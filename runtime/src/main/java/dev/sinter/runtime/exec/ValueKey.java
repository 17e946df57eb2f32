package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.StringValue;
import org.jspecify.annotations.Nullable;

/** A key of a hash table that is {@code equals} to another when their values are {@code eq}, or both NaN. */
public final class ValueKey {
    private final Atomic value;

    private ValueKey(Atomic value) {
        this.value = value;
    }

    /** The key of a string, or of an untyped value, is the Java string. */
    static Object of(Atomic value) {
        return value instanceof StringValue ? value.string() : new ValueKey(value);
    }

    /** The key of a value whose string, if it is one, compares under a collation. */
    public static Object of(Collation collation, Atomic value) {
        return of(Collated.key(collation, value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueKey key && Comparisons.areSame(value, key.value);
    }

    @Override
    public int hashCode() {
        return value.valueHash();
    }
}
