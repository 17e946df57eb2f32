package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import java.util.Set;

/** Drops a sort of nodes that are sorted already, or whose order and repetitions make no difference. */
final class DropDocumentOrder implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(DocumentOrder.class, Exists.class, Count.class, If.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof DocumentOrder order) {
            Type input = types.of(order.input());
            boolean isMixed = input.mayHave(Type.NODES) && !input.isOnly(Type.NODES) && !input.isAtMostOne();
            if (input.is(Type.SORTED) && !isMixed) {
                return order.input();
            }
            return Operands.map(term, operand -> unsorted(operand, false, types));
        } else if (term instanceof Exists || term instanceof Count) {
            return Operands.map(term, operand -> unsorted(operand, term instanceof Count, types));
        } else if (term instanceof If choice && types.of(choice.test()).isOnly(Type.NODES)) {
            Term test = unsorted(choice.test(), false, types);
            return test == choice.test() ? term : new If(term.at(), test, choice.then(), choice.otherwise());
        }
        return term;
    }

    /** The term's nodes in any order. Unless {@code counted}, some may be repeated. */
    private static Term unsorted(Term term, boolean counted, Typing types) {
        if (!types.of(term).isOnly(Type.NODES)) {
            return term;
        } else if (term instanceof DocumentOrder order) {
            boolean drops = !counted || types.of(order.input()).is(Type.DISTINCT);
            return drops && !MergeUnionSteps.mayMerge(order) ? order.input() : term;
        } else if (term instanceof Items) {
            return Operands.map(term, member -> unsorted(member, counted, types));
        } else if (term instanceof Let let) {
            return Operands.map(term, operand -> operand == let.body() ? unsorted(operand, counted, types) : operand);
        } else if (term instanceof Filter filter && !filter.focus().isPositional()) {
            return Operands.map(term, operand -> operand == filter.input() ? unsorted(operand, true, types) : operand);
        } else if (term instanceof For loop) {
            // Repetitions in the input would multiply the work, so they count.
            Term input = loop.focus().isPositional() ? loop.input() : unsorted(loop.input(), true, types);
            Term body = unsorted(loop.body(), counted, types);
            boolean isSame = input == loop.input() && body == loop.body();
            return MergeDescendantSteps.inAnyOrder(isSame ? term : new For(loop.at(), loop.focus(), input, body));
        }
        return term;
    }
}
