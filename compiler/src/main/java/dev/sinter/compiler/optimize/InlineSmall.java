package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.infer.Typing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a call of a small template or function by its body, and a global variable that has become a literal by that.
 * The body must call nothing and be unable to fail, so that no error's trace misses a step.
 */
final class InlineSmall implements Rewrite {
    private static final int MOST_TERMS = 12;

    private final Map<String, Procedure> small = new HashMap<>();

    InlineSmall(Unit unit, Signatures signatures) {
        for (Procedure procedure : unit.procedures().values()) {
            Term body = procedure.body();
            if (procedure.runsOnce()
                    ? isLiteral(body)
                    : isSmall(body) && isSafe(procedure, body, signatures.typing(procedure))) {
                small.put(procedure.name(), procedure);
            }
        }
    }

    /** Whether the term itself is one that this replaces. */
    boolean replaces(Term term) {
        return callee(term) != null;
    }

    private @Nullable Procedure callee(Term term) {
        if (term instanceof Global global) {
            return small.get(global.procedure());
        }
        return term instanceof Invoke invoke ? small.get(invoke.procedure()) : null;
    }

    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Invoke.class, Global.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        Procedure callee = callee(term);
        if (callee == null) {
            return term;
        }
        Renaming renaming = new Renaming();
        List<Variable> parameters = renaming.rename(callee.parameters());
        List<Term> arguments = Operands.of(term);
        Term body = renaming.copy(callee.body());
        for (int i = parameters.size() - 1; i >= 0; i--) {
            body = new Let(term.at(), parameters.get(i), arguments.get(i), body);
        }
        return body;
    }

    private static boolean isLiteral(Term body) {
        return body instanceof Literal
                || Terms.isEmpty(body)
                || (body instanceof Call call
                        && Primitive.UNTYPED.isCalledBy(call)
                        && call.arguments().get(0) instanceof Literal);
    }

    private static boolean isSmall(Term body) {
        int[] terms = {0};
        return !Operands.any(body, term -> ++terms[0] > MOST_TERMS);
    }

    /** A template's items would be copied to its output, so it may make nothing but text. */
    private static boolean isSafe(Procedure procedure, Term term, Typing types) {
        if (!procedure.writes()) {
            return Effects.cannotFail(term, types);
        } else if (term instanceof Items items) {
            return items.members().stream().allMatch(member -> isSafe(procedure, member, types));
        }
        return term instanceof Text text && !text.unescaped() && Effects.cannotFail(text.value(), types);
    }
}
