package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.value.Relation;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A test that amounts to: some string of the left equals some string of the right. */
record TextEquality(Term left, Term right) {
    /** Null if the test is no such thing. The sides share no variable that the test binds. */
    static @Nullable TextEquality of(Term test, Typing types) {
        if (test instanceof Compare compare) {
            return compare.relation() == Relation.EQ
                            && types.of(compare.left())
                                    .union(types.of(compare.right()))
                                    .isOnly(Type.TEXTUAL)
                    ? new TextEquality(compare.left(), compare.right())
                    : null;
        } else if (test instanceof Exists exists && exists.input() instanceof Filter search) {
            return within(
                    search.test(),
                    search.focus(),
                    body -> new For(test.at(), search.focus(), search.input(), body),
                    types);
        } else if (test instanceof For loop && types.of(loop).isAtMostOne()) {
            return within(
                    loop.body(), loop.focus(), body -> new For(test.at(), loop.focus(), loop.input(), body), types);
        } else if (test instanceof Let let) {
            Focus focus = new Focus(let.variable(), null, null);
            return within(let.body(), focus, body -> new Let(test.at(), let.variable(), let.value(), body), types);
        } else if (test instanceof If choice
                && Terms.isBoolean(choice.then(), true)
                && Terms.isBoolean(choice.otherwise(), false)) {
            return of(choice.test(), types);
        }
        return null;
    }

    private static @Nullable TextEquality within(Term test, Focus focus, UnaryOperator<Term> binding, Typing types) {
        TextEquality inner = focus.isPositional() ? null : of(test, types);
        if (inner == null) {
            return null;
        }
        boolean onLeft = Operands.free(inner.left).contains(focus.item());
        if (onLeft == Operands.free(inner.right).contains(focus.item())) {
            return null;
        }
        return onLeft
                ? new TextEquality(binding.apply(inner.left), inner.right)
                : new TextEquality(inner.left, binding.apply(inner.right));
    }

    TextEquality swapped() {
        return new TextEquality(right, left);
    }
}
