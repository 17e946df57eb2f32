package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code //a[p]} becomes {@code descendant::a[p]}, where no predicate depends on the position. */
final class MergeDescendantSteps implements Rewrite {
    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof DocumentOrder order && order.input() instanceof For loop)
                || loop.focus().isPositional()) {
            return term;
        }
        Term merged = merged(loop.input(), loop);
        return merged == null ? term : new DocumentOrder(term.at(), merged);
    }

    /** The loop's result in any order, if its input ends in {@code descendant-or-self::node()}. */
    private static @Nullable Term merged(Term input, For loop) {
        if (input instanceof Step step
                && step.axis() == Axis.DESCENDANT_OR_SELF
                && step.tests().equals(List.of(NodeType.ANY))) {
            return fromDescendants(loop.body(), loop.focus().item(), step.origin());
        } else if (input instanceof DocumentOrder order) {
            return merged(order.input(), loop);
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
