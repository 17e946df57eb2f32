package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.RequiredType;
import java.util.Set;

/** Decides a test whose outcome is known, and drops the effective boolean value of what is a boolean already. */
final class FoldTests implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Compare.class, Call.class, Filter.class, Do.class, If.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof Compare compare
                && compare.left() instanceof Literal left
                && compare.right() instanceof Literal right
                && compare.rules() == Rules.VALUE
                && isDecidable(types.of(left).union(types.of(right)))) {
            return Terms.bool(term.at(), Comparisons.value(compare.relation(), left.value(), right.value()));
        }
        if (term instanceof Call call
                && Primitive.IS_INSTANCE.isCalledBy(call)
                && call.arguments().get(0) instanceof Constant type
                && call.arguments().get(1) instanceof Ref value
                && types.of(value).isWithin(Type.within((RequiredType) type.value()))) {
            return Terms.bool(term.at(), true);
        }
        if (term instanceof Filter filter && Terms.isBoolean(filter.test(), true)) {
            return filter.input();
        }
        if (term instanceof Do statement && statement.effect() instanceof Ref) {
            return statement.body();
        }
        if (!(term instanceof If choice)) {
            return term;
        }
        if (choice.test() instanceof If inner
                && Terms.isBoolean(inner.then(), true)
                && Terms.isBoolean(inner.otherwise(), false)) {
            return new If(term.at(), inner.test(), choice.then(), choice.otherwise());
        }
        if (choice.test() instanceof Literal literal && isDecidable(types.of(literal))) {
            return literal.value().isTrue() ? choice.then() : choice.otherwise();
        }
        boolean isTruth = Terms.isBoolean(choice.then(), true) && Terms.isBoolean(choice.otherwise(), false);
        return isTruth && types.of(choice.test()).equals(Type.BOOLEAN) ? choice.test() : term;
    }

    private static boolean isDecidable(Type type) {
        return type.isOnly(Type.NUMBERS) || type.isOnly(Type.STRINGS) || type.isOnly(Type.BOOLEANS);
    }
}
