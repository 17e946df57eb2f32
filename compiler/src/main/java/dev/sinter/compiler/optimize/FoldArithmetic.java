package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Arithmetic;
import java.util.Set;

/** Calculates with two literal numbers at once. A calculation that fails stays, so that it fails only if it is reached. */
final class FoldArithmetic implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Calculate.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Calculate sum
                && sum.left() instanceof Literal left
                && sum.right() instanceof Literal right
                && types.of(left).union(types.of(right)).isOnly(Type.NUMBERS))) {
            return term;
        }
        try {
            return new Literal(term.at(), Arithmetic.apply(sum.operator(), left.value(), right.value()));
        } catch (Fault failure) {
            return term;
        }
    }
}
