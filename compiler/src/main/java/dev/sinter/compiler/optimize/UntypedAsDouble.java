package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.value.Relation;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * An untyped value that meets a number, in arithmetic or in a general comparison, is cast to a double (XPath 3.1, 3.5 and
 * 3.7.2). With that cast spelled out, the rest needs no boxes.
 */
final class UntypedAsDouble implements Rewrite {
    private static final int UNTYPED = Type.UNTYPED_NODES | Type.UNTYPED;

    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Calculate.class, Compare.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof Calculate) {
            return Operands.map(
                    term, operand -> types.of(operand).equals(Type.one(Type.UNTYPED)) ? cast(term, operand) : operand);
        } else if (!(term instanceof Compare compare && compare.rules() == Rules.GENERAL)) {
            return term;
        } else if (fits(compare.left(), compare.right(), types)) {
            return search(term, compare.left(), compare.relation(), compare.right(), types);
        } else {
            return fits(compare.right(), compare.left(), types)
                    ? search(term, compare.right(), compare.relation().swapped(), compare.left(), types)
                    : term;
        }
    }

    private static boolean fits(Term untyped, Term number, Typing types) {
        Type type = types.of(number);
        return types.of(untyped).isOnly(UNTYPED) && type.isOnly(Type.NUMBERS) && type.isAtMostOne();
    }

    private static Term search(Term whole, Term untyped, Relation relation, Term number, Typing types) {
        UnaryOperator<Term> test = item -> Terms.let(
                new NumberOf(whole.at(), item),
                value -> Terms.some(untyped, other -> Terms.compare(relation, cast(whole, other), value)));
        return types.of(number).isOne() ? test.apply(number) : Terms.some(number, test);
    }

    private static Term cast(Term whole, Term untyped) {
        return Primitive.TO_DOUBLE.call(whole.at(), new StringOf(whole.at(), untyped, false));
    }
}
