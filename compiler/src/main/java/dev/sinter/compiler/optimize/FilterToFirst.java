package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.value.Relation;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code E[1]} is the first item of {@code E}; and {@code E[position() = N]}, where {@code N} does not depend on the
 * item or the position, can stop at its first hit.
 */
final class FilterToFirst implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Filter.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Filter filter)) {
            return term;
        }
        Focus focus = filter.focus();
        Term wanted = wantedPosition(filter.test(), focus.position(), types);
        if (wanted == null) {
            return term;
        }
        if (wanted instanceof Literal literal && literal.value().string().equals("1")) {
            return new First(term.at(), filter.input());
        }
        Set<Variable> read = Operands.free(wanted);
        if (read.contains(focus.item()) || read.contains(focus.position())) {
            return term;
        }
        Term hit = new If(term.at(), filter.test(), new Ref(term.at(), focus.item()), Terms.empty(term.at()));
        return new First(term.at(), new For(term.at(), focus, filter.input(), hit));
    }

    /** The number that a test requires the position to be, if it is such a test. */
    static @Nullable Term wantedPosition(Term test, @Nullable Variable position, Typing types) {
        if (!(test instanceof Compare compare && compare.rules() == Rules.VALUE && compare.relation() == Relation.EQ)) {
            return null;
        }
        Term left = compare.left() instanceof NumberOf number ? number.input() : compare.left();
        return Terms.isRef(left, position) && types.of(compare.right()).isOne(Type.NUMBERS) ? compare.right() : null;
    }
}
