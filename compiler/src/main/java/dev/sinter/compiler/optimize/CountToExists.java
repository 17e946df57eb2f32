package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.value.Relation;
import java.util.Set;

/** {@code count(E) > 0} becomes {@code exists(E)}, which stops at the first item; and so for the other tests of 0. */
final class CountToExists implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Compare.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Compare compare
                && compare.rules() == Rules.VALUE
                && compare.left() instanceof Count count
                && compare.right() instanceof Literal literal
                && types.of(literal).equals(Type.INT))) {
            return term;
        }
        Relation relation = compare.relation();
        double bound = literal.value().number();
        boolean ofSome = relation.holds(1, bound);
        if (bound > 1 || relation.holds(0, bound) == ofSome || relation.holds(2, bound) != ofSome) {
            return term;
        }
        Term exists = new Exists(term.at(), count.input());
        return ofSome ? exists : Terms.not(exists);
    }
}
