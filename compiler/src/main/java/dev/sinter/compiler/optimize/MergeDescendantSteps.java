package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code //a[p]} becomes {@code descendant::a[p]}, where no predicate depends on the position. */
final class MergeDescendantSteps implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(DocumentOrder.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof DocumentOrder order && order.input() instanceof For loop)) {
            return term;
        }
        // The outer sort drops the repetitions that the inner one would.
        Term input = loop.input() instanceof DocumentOrder inner ? inner.input() : loop.input();
        Term merged = loop.focus().isPositional() ? null : merged(input, loop);
        return merged == null ? term : new DocumentOrder(term.at(), merged);
    }

    /** The same nodes, as many times each, but perhaps in another order. */
    static Term inAnyOrder(Term term) {
        Term merged = term instanceof For loop && !loop.focus().isPositional() ? merged(loop.input(), loop) : null;
        return merged == null ? term : merged;
    }

    /** The loop's result in any order, if its input ends in {@code descendant-or-self::node()}. */
    private static @Nullable Term merged(Term input, For loop) {
        if (input instanceof Step step
                && step.axis() == Axis.DESCENDANT_OR_SELF
                && step.tests().equals(List.of(NodeType.ANY))) {
            return fromDescendants(loop.body(), loop.focus().item(), step.origin());
        } else if (input instanceof Let let) {
            Term body = merged(let.body(), loop);
            return body == null ? null : new Let(let.at(), let.variable(), let.value(), body);
        } else if (input instanceof For outer) {
            Term body = merged(outer.body(), loop);
            return body == null ? null : new For(outer.at(), outer.focus(), outer.input(), body);
        }
        return null;
    }

    private static @Nullable Term fromDescendants(Term term, Variable parent, Term origin) {
        if (term instanceof Step step && step.axis() == Axis.CHILD && Terms.isRef(step.origin(), parent)) {
            return new Step(step.at(), origin, Axis.DESCENDANT, step.tests());
        }
        if (term instanceof Filter filter
                && !filter.focus().isPositional()
                && !Operands.free(filter.test()).contains(parent)) {
            Term input = fromDescendants(filter.input(), parent, origin);
            return input == null ? null : new Filter(filter.at(), filter.focus(), input, filter.test());
        }
        return null;
    }
}
