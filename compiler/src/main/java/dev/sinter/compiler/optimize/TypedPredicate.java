package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.value.Relation;
import java.util.Set;

/** A predicate that is known to be a number tests the position, and one that is known to be none does not. */
final class TypedPredicate implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Call.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Call call && Primitive.SELECTS.isCalledBy(call))) {
            return term;
        }
        Term value = call.arguments().get(0);
        Type type = types.of(value);
        if (!type.mayHave(Type.NUMBERS)) {
            return Terms.truth(value);
        }
        return type.isOne(Type.NUMBERS)
                ? Terms.compare(Relation.EQ, call.arguments().get(1), value)
                : term;
    }
}
