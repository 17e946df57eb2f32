package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Unit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Chooses the procedures that check the stack: one on each cycle of calls is enough. */
final class Recursion {
    private final Unit unit;
    private final Set<String> visited = new HashSet<>();
    private final Set<String> active = new HashSet<>();
    private final Set<String> guarded = new HashSet<>();

    private Recursion(Unit unit) {
        this.unit = unit;
    }

    /** The targets of the back edges of a depth-first search. */
    static Set<String> guarded(Unit unit) {
        Recursion recursion = new Recursion(unit);
        unit.procedures().keySet().forEach(recursion::visit);
        // These can recur through the runtime.
        recursion.guarded.addAll(List.of(Entry.CALL_CLOSURE.procedure(), Entry.ACCUMULATE.procedure()));
        return recursion.guarded;
    }

    private void visit(String name) {
        if (active.contains(name)) {
            guarded.add(name);
        } else if (visited.add(name)) {
            Procedure procedure = unit.procedure(name);
            Set<Term> jumps = TailCalls.in(procedure);
            Set<String> callees = new LinkedHashSet<>();
            Operands.walk(procedure.body(), term -> {
                if (term instanceof Invoke invoke && !jumps.contains(invoke)) {
                    callees.add(invoke.procedure());
                }
            });
            active.add(name);
            callees.forEach(this::visit);
            active.remove(name);
        }
    }
}
