package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the procedures that check the stack, and those that ask whether the run has been stopped. One on each cycle of
 * calls does both, and so do a few on each long chain.
 */
final class Recursion {
    /** The most calls in a row that go without. */
    private static final int UNGUARDED = 32;

    private static final int UNPOLLED = 4;

    private final Unit unit;
    private final Set<String> active = new HashSet<>();

    /** These two can recur through the runtime. */
    private final Set<String> guarded =
            new HashSet<>(List.of(Entry.CALL_CLOSURE.procedure(), Entry.ACCUMULATE.procedure()));

    /** The length of the longest chain of calls from each procedure that meets no guard. */
    private final Map<String, Integer> heights = new HashMap<>();

    Recursion(Unit unit) {
        this.unit = unit;
        unit.procedures().keySet().forEach(this::visit);
    }

    boolean isGuarded(String procedure) {
        return guarded.contains(procedure);
    }

    boolean polls(String procedure) {
        return isGuarded(procedure) || heights.getOrDefault(procedure, 0) % UNPOLLED == 0;
    }

    /** A depth-first search, which guards the targets of its back edges. */
    private int visit(String name) {
        if (active.contains(name)) {
            guarded.add(name);
        } else if (!heights.containsKey(name)) {
            active.add(name);
            int height = 1;
            for (String callee : callees(unit.procedure(name))) {
                height = Math.max(height, visit(callee) + 1);
            }
            active.remove(name);
            heights.put(name, height);
            if (height >= UNGUARDED) {
                guarded.add(name);
            }
        }
        return isGuarded(name) ? 0 : heights.getOrDefault(name, 0);
    }

    private static Set<String> callees(Procedure procedure) {
        Set<Term> jumps = TailCalls.in(procedure);
        Set<String> callees = new LinkedHashSet<>();
        Operands.walk(procedure.body(), term -> {
            if (term instanceof Invoke invoke && !jumps.contains(invoke)) {
                callees.add(invoke.procedure());
            } else if (term instanceof Global global) {
                callees.add(global.procedure());
            }
        });
        return callees;
    }
}
