package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.infer.Typing;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Applies rules to a procedure's body until none changes it. Operands come first; what a rule makes is rewritten in turn. */
final class Rewriter {
    private static final Rewrite[] NONE = {};

    private final Map<Class<?>, Rewrite[]> byForm = new HashMap<>();

    /** The rules are tried in this order. */
    Rewriter(List<Rewrite> rules) {
        for (Rewrite rule : rules) {
            for (Class<?> form : rule.forms()) {
                Rewrite[] earlier = byForm.getOrDefault(form, NONE);
                Rewrite[] all = Arrays.copyOf(earlier, earlier.length + 1);
                all[earlier.length] = rule;
                byForm.put(form, all);
            }
        }
    }

    Term apply(Term body, Typing types) {
        return new Pass(types).apply(body);
    }

    private final class Pass implements UnaryOperator<Term> {
        private final Typing types;
        private final Set<Term> finished = Collections.newSetFromMap(new IdentityHashMap<>());

        Pass(Typing types) {
            this.types = types;
        }

        @Override
        public Term apply(Term term) {
            if (term instanceof Ref || term instanceof Literal || term instanceof Constant || finished.contains(term)) {
                return term;
            }
            types.enter(term);
            Term current = Operands.map(term, this);
            if (current != term) {
                types.enter(current);
            }
            for (Rewrite rule : byForm.getOrDefault(current.getClass(), NONE)) {
                Term better = rule.apply(current, types);
                if (better != current) {
                    return apply(better);
                }
            }
            finished.add(current);
            return current;
        }
    }
}
