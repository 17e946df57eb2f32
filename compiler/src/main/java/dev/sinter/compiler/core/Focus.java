package dev.sinter.compiler.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables that a loop binds. The position and the size are null where nothing reads them. */
public record Focus(
        Variable item,
        @Nullable Variable position,
        @Nullable Variable size) {
    public static Focus full() {
        return new Focus(new Variable("item"), new Variable("position"), new Variable("size"));
    }

    public static Focus itemOnly() {
        return new Focus(new Variable("item"), null, null);
    }

    public boolean isPositional() {
        return position != null || size != null;
    }

    public List<Variable> variables() {
        if (position == null) {
            return size == null ? List.of(item) : List.of(item, size);
        }
        return size == null ? List.of(item, position) : List.of(item, position, size);
    }
}
