package dev.sinter;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Sequence;

/** Opens a {@link Value} to the runners, which must see the type and the place of each item. */
public final class RawValues {
    private RawValues() {}

    public static Sequence itemsOf(Value value) {
        return value.in(Run.detached(Resources.standard()));
    }
}
