package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.error.Location;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code $items[P]}, where {@code P} depends on neither the item nor the position, is one look-up, not a loop. */
final class FilterToSubscript implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Filter.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Filter filter) || !isStored(filter.input(), types)) {
            return term;
        }
        Focus focus = filter.focus();
        Term index = index(filter.test(), focus.position(), types);
        if (index == null) {
            return term;
        }
        Set<Variable> read = Operands.free(index);
        if (read.contains(focus.item()) || read.contains(focus.position())) {
            return term;
        }
        Location at = term.at();
        return Terms.let(filter.input(), items -> {
            Term found = Primitive.SUBSCRIPT.call(at, items, index);
            if (focus.size() != null) {
                found = new Let(at, focus.size(), new Count(at, items), found);
            }
            // The predicate of an empty sequence is not evaluated, so it cannot fail.
            return new If(at, new Exists(at, items), found, Terms.empty(at));
        });
    }

    private static boolean isStored(Term input, Typing types) {
        return (input instanceof Ref || input instanceof Global || input instanceof Call)
                && !types.of(input).isAtMostOne();
    }

    /** The value of a predicate that is, or may be, a position. */
    private static @Nullable Term index(Term test, @Nullable Variable position, Typing types) {
        if (test instanceof Call call && Primitive.SELECTS.isCalledBy(call)) {
            return Terms.isRef(call.arguments().get(1), position)
                    ? call.arguments().get(0)
                    : null;
        }
        return FilterToFirst.wantedPosition(test, position, types);
    }
}
