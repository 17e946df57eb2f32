package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.StringValue;

/** Lets loops and sorts run over things that are not values. No stylesheet ever sees one. */
abstract class InternalItem extends Item {
    @Override
    public final boolean isTrue() {
        return true;
    }

    @Override
    public final double number() {
        return Double.NaN;
    }

    @Override
    public final Atomic atomize() {
        return StringValue.of(string());
    }

    @Override
    public String string() {
        return typeName();
    }

    @Override
    public final String typeName() {
        return getClass().getSimpleName();
    }
}
