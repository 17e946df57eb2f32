package dev.sinter.compiler.infer;

import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The types that cross procedures: of parameters, of template parameter slots, and of results. They start as "never"
 * and widen until no call adds to them.
 */
public final class Signatures {
    private final Unit unit;

    /** By {@link Variable}, or by a procedure's name for its result. */
    private final Map<Object, Type> types = new HashMap<>();

    private final Map<Object, Set<String>> readers = new HashMap<>();
    private final Set<String> stale = new LinkedHashSet<>();

    /** The procedure being typed, while the types still widen. */
    private @Nullable String current;

    private Signatures(Unit unit) {
        this.unit = unit;
    }

    public static Signatures of(Unit unit) {
        Signatures signatures = new Signatures(unit);
        signatures.solve();
        return signatures;
    }

    private void solve() {
        stale.addAll(unit.procedures().keySet());
        while (!stale.isEmpty()) {
            Procedure procedure = unit.procedure(stale.iterator().next());
            stale.remove(procedure.name());
            current = procedure.name();
            widen(procedure.name(), new Typing(this).of(procedure.body()));
        }
        current = null;
    }

    /** Types the terms of one procedure. */
    public Typing typing() {
        return new Typing(this);
    }

    /** The type of a parameter or a slot. */
    public Type parameter(Variable variable) {
        return variable.declared() != null ? variable.declared() : read(variable);
    }

    public Type result(String procedure) {
        return unit.procedure(procedure).writes() ? Type.ANY : read(procedure);
    }

    void pass(String procedure, int index, Type argument) {
        widen(unit.procedure(procedure).parameters().get(index), argument);
    }

    void widen(Object key, Type more) {
        if (current == null) {
            return;
        }
        Type known = types.getOrDefault(key, Type.NEVER);
        Type wider = known.union(more);
        if (!wider.equals(known)) {
            types.put(key, wider);
            stale.addAll(readers.getOrDefault(key, Set.of()));
        }
    }

    private Type read(Object key) {
        if (current != null) {
            readers.computeIfAbsent(key, unread -> new LinkedHashSet<>()).add(current);
        }
        return types.getOrDefault(key, Type.NEVER);
    }
}
