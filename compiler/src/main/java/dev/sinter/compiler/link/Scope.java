package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The local variables that are visible at a place, innermost first. */
record Scope(Name name, @Nullable Scope outer) {
    static final Scope EMPTY = new Scope(Name.NONE, null);

    Scope with(Name variable) {
        return new Scope(variable, this);
    }

    boolean has(Name variable) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.name.equals(variable)) {
                return true;
            }
        }
        return false;
    }

    List<Name> names() {
        List<Name> names = new ArrayList<>();
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            names.add(scope.name);
        }
        return names;
    }
}
