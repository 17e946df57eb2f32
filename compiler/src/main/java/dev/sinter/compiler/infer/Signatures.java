package dev.sinter.compiler.infer;

import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The types that cross procedures: of parameters, of template parameter slots, and of results. They start as "never"
 * and widen until no call adds to them.
 */
public final class Signatures {
    /** One typing of a body: what it read of the types that cross procedures, and what it added to them. */
    private static final class Visit {
        final Typing typing;
        final Map<Object, Type> read = new HashMap<>();
        final Map<Object, Type> added = new LinkedHashMap<>();

        Visit(Typing typing) {
            this.typing = typing;
        }
    }

    private static final int MANY = 100;

    /** By {@link Variable}, or by a procedure's name for its result. */
    private final Map<Object, Type> types = new HashMap<>();

    private final Map<Object, Set<String>> readers = new HashMap<>();
    private final Set<String> stale = new LinkedHashSet<>();

    /** Stale too. What reads very many types waits for them to settle, or each link of a long chain would have it typed again. */
    private final Set<String> postponed = new LinkedHashSet<>();

    private final Map<String, Visit> lastVisits = new HashMap<>();

    /** By the identity of the procedure, which passes keep while they change nothing in it or in what it calls. */
    private IdentityHashMap<Procedure, List<Visit>> visits = new IdentityHashMap<>();

    private Map<String, Procedure> procedures = Map.of();

    /** Not null while a body is typed for its effect on the other types. */
    private @Nullable Visit current;

    public static Signatures of(Unit unit) {
        Signatures signatures = new Signatures();
        signatures.solve(unit);
        return signatures;
    }

    /** Starts again from "never", for a later state of the unit. A body that reads what it read before is not typed again. */
    public void solve(Unit later) {
        IdentityHashMap<Procedure, List<Visit>> earlier = visits;
        visits = new IdentityHashMap<>();
        for (Procedure procedure : later.procedures().values()) {
            visits.put(procedure, earlier.getOrDefault(procedure, new ArrayList<>(2)));
        }
        procedures = later.procedures();
        types.clear();
        readers.clear();
        lastVisits.clear();
        stale.addAll(procedures.keySet());
        while (!stale.isEmpty() || !postponed.isEmpty()) {
            Set<String> next = stale.isEmpty() ? postponed : stale;
            Procedure procedure = procedure(next.iterator().next());
            next.remove(procedure.name());
            Visit visit = visit(procedure);
            lastVisits.put(procedure.name(), visit);
            for (Object key : visit.read.keySet()) {
                readers.computeIfAbsent(key, unread -> new LinkedHashSet<>()).add(procedure.name());
            }
            visit.added.forEach(this::publish);
        }
    }

    private Visit visit(Procedure procedure) {
        List<Visit> known = Objects.requireNonNull(visits.get(procedure));
        for (Visit visit : known) {
            if (stillHolds(visit)) {
                return visit;
            }
        }
        Visit visit = new Visit(new Typing(this));
        current = visit;
        widen(procedure.name(), visit.typing.of(procedure.body()));
        current = null;
        known.add(visit);
        return visit;
    }

    private boolean stillHolds(Visit visit) {
        for (Map.Entry<Object, Type> read : visit.read.entrySet()) {
            if (!read.getValue().equals(types.getOrDefault(read.getKey(), Type.NEVER))) {
                return false;
            }
        }
        return true;
    }

    private void publish(Object key, Type more) {
        Type known = types.getOrDefault(key, Type.NEVER);
        Type wider = known.union(more);
        if (!wider.equals(known)) {
            types.put(key, wider);
            for (String reader : readers.getOrDefault(key, Set.of())) {
                boolean readsMany =
                        Objects.requireNonNull(lastVisits.get(reader)).read.size() > MANY;
                (readsMany ? postponed : stale).add(reader);
            }
        }
    }

    /** Types the terms of one procedure as they are asked for. */
    public Typing typing() {
        return new Typing(this);
    }

    /** The types of all the terms of one of the unit's procedures. It is the same object while neither it nor they change. */
    public Typing typing(Procedure procedure) {
        return Objects.requireNonNull(lastVisits.get(procedure.name())).typing;
    }

    /** The type of a parameter or a slot. */
    public Type parameter(Variable variable) {
        return variable.declared() != null ? variable.declared() : read(variable);
    }

    public Type result(String procedure) {
        return procedure(procedure).writes() ? Type.ANY : read(procedure);
    }

    void pass(String procedure, int index, Type argument) {
        widen(procedure(procedure).parameters().get(index), argument);
    }

    void widen(Object key, Type more) {
        if (current != null) {
            Type known = current.added.get(key);
            current.added.put(key, known == null ? more : known.union(more));
        }
    }

    private Type read(Object key) {
        Type type = types.getOrDefault(key, Type.NEVER);
        if (current != null) {
            current.read.put(key, type);
        }
        return type;
    }

    private Procedure procedure(String name) {
        return Objects.requireNonNull(procedures.get(name), name);
    }
}
