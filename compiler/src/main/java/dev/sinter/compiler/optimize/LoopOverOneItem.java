package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import java.util.Set;

/** A loop over exactly one item is a {@code let}, and a loop whose body is its item is its input. */
final class LoopOverOneItem implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(For.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof For loop)) {
            return term;
        }
        Focus focus = loop.focus();
        if (Terms.isRef(loop.body(), focus.item())) {
            return loop.input();
        }
        if (!types.of(loop.input()).isOne()) {
            return term;
        }
        Term body = loop.body();
        for (Variable counter : focus.variables().subList(1, focus.variables().size())) {
            body = new Let(loop.at(), counter, Terms.integer(loop.at(), 1), body);
        }
        return new Let(loop.at(), focus.item(), loop.input(), body);
    }
}
