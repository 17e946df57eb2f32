package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Terms;
import dev.sinter.runtime.exec.StackGuard;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Label;

/** Turns a procedure's calls of itself in tail position into jumps to its start. */
final class TailCalls {
    private static final Member COUNT = Member.method(StackGuard.class, "countTailCall", long.class);

    private final Body body;
    private final Set<Term> calls;
    private final List<Slot> parameters;
    private final Local count;
    private final Label start;

    /** Places the start. */
    TailCalls(Body body, Set<Term> calls, List<Slot> parameters) {
        this.body = body;
        this.calls = calls;
        this.parameters = parameters;
        this.count = body.code.local(long.class, body.code.zero(long.class));
        this.start = body.code.here();
    }

    /** The calls of a procedure by itself after which it does nothing more, by identity. */
    static Set<Term> in(Procedure procedure) {
        Set<Term> found = Collections.newSetFromMap(new IdentityHashMap<>());
        collect(procedure.body(), procedure, found);
        return found;
    }

    private static void collect(Term term, Procedure procedure, Set<Term> found) {
        if (term instanceof Invoke invoke && invoke.procedure().equals(procedure.name())) {
            found.add(invoke);
        } else if (Control.branches(term)) {
            Operands.of(term).stream().skip(1).forEach(alternative -> collect(alternative, procedure, found));
        } else if (term instanceof Items items && procedure.writes() && !Terms.isEmpty(items)) {
            collect(items.members().get(items.members().size() - 1), procedure, found);
        }
    }

    boolean jump(Term term) {
        if (!calls.contains(term)) {
            return false;
        }
        // All arguments are on the stack before any parameter changes, since they may read each other.
        body.calls.arguments((Invoke) term).push();
        for (int i = parameters.size() - 1; i >= 0; i--) {
            parameters.get(i).pop();
        }
        count.set(body.code.call(term.at(), COUNT, count));
        body.code.jump(start);
        return true;
    }
}
