package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The local variables that are visible at a place, innermost first. Each notes whether it has been read. */
final class Scope {
    static final Scope EMPTY = new Scope(Name.NONE, null);

    private final Name name;
    private final @Nullable Scope outer;
    private boolean isRead;

    private Scope(Name name, @Nullable Scope outer) {
        this.name = name;
        this.outer = outer;
    }

    Scope with(Name variable) {
        return new Scope(variable, this);
    }

    /** Notes a reference, and returns whether it is to a local variable. */
    boolean read(Name variable) {
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            if (scope.name.equals(variable)) {
                scope.isRead = true;
                return true;
            }
        }
        return false;
    }

    /** Whether the innermost variable has been read. */
    boolean isRead() {
        return isRead;
    }

    List<Name> names() {
        List<Name> names = new ArrayList<>();
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            names.add(scope.name);
        }
        return names;
    }

    List<Name> namesRead() {
        List<Name> names = new ArrayList<>();
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            if (scope.isRead) {
                names.add(scope.name);
            }
        }
        return names;
    }
}
