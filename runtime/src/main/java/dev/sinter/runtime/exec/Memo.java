package dev.sinter.runtime.exec;

import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The result of one call of a cached function (XSLT 3.0, 10.3.8), which the run keeps. */
public final class Memo {
    private @Nullable Sequence result;

    private Memo() {}

    /** The same object for each call of a function whose arguments, the members of an array, are identical. */
    public static Memo of(Run run, long function, ArrayItem arguments) {
        List<Object> key = new ArrayList<>();
        key.add(function);
        for (int i = 0; i < arguments.count(); i++) {
            Sequence argument = arguments.member(i);
            key.add(argument.size());
            for (int j = 0; j < argument.size(); j++) {
                key.add(identity(argument.get(j)));
            }
        }
        return run.memos().computeIfAbsent(key, first -> new Memo());
    }

    /** Values that are equal may still be told apart, by their types, timezones, prefixes or signs. */
    private static Object identity(Item item) {
        return item instanceof Atomic value ? List.of(value.type(), value.string(), ValueKey.of(value)) : item;
    }

    public boolean isKnown() {
        return result != null;
    }

    public Sequence result() {
        return Objects.requireNonNull(result);
    }

    public Sequence keep(Sequence computed) {
        result = computed;
        return computed;
    }
}
