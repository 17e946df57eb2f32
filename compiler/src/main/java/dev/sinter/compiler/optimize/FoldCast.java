package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.Namespaces;
import java.util.Set;

/** Casts a literal at once, as in {@code xs:date('2020-01-01')}. A cast that fails stays, so that it fails only if it is reached. */
final class FoldCast implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Call.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        return term instanceof Call call
                        && Primitive.CAST.isCalledBy(call)
                        && call.arguments().get(0) instanceof Literal literal
                ? folded(term, literal, call)
                : term;
    }

    private static Term folded(Term term, Literal literal, Call cast) {
        AtomicType target = (AtomicType) ((Constant) cast.arguments().get(1)).value();
        Namespaces namespaces = (Namespaces) ((Constant) cast.arguments().get(2)).value();

        try {
            return new Literal(term.at(), Casts.cast(literal.value(), target, namespaces));
        } catch (Fault failure) {
            return term;
        }
    }
}
