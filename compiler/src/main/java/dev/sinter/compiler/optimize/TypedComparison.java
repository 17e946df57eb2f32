package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.value.Relation;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A general comparison whose operands are known to be compared as numbers, as strings or as booleans (XPath 3.1, 3.7.2)
 * becomes a search for a pair of unboxed values. Two long sequences are left to the runtime, which hashes them.
 */
final class TypedComparison implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Compare.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Compare compare) || compare.rules() == Rules.VALUE) {
            return term;
        }
        Type left = types.of(compare.left());
        Type right = types.of(compare.right());
        boolean compatible = compare.rules() == Rules.COMPATIBLE;
        if (compatible && (left.equals(Type.BOOLEAN) || right.equals(Type.BOOLEAN))) {
            return Terms.compare(compare.relation(), Terms.truth(compare.left()), Terms.truth(compare.right()));
        }
        UnaryOperator<Term> convert =
                compatible ? compatibleConversion(compare.relation(), left, right) : conversion(left.union(right));
        if (convert == null || !(left.isAtMostOne() || right.isAtMostOne())) {
            return term;
        }
        Relation relation = compare.relation();
        return right.isOne() || !left.isAtMostOne()
                ? search(compare.right(), relation.swapped(), compare.left(), convert, types)
                : search(compare.left(), relation, compare.right(), convert, types);
    }

    private static @Nullable UnaryOperator<Term> compatibleConversion(Relation relation, Type left, Type right) {
        Type both = left.union(right);
        if (both.isOnly(Type.INTS)) {
            return UnaryOperator.identity();
        } else if (both.mayHave(Type.BOOLEANS)) {
            return null;
        } else if (!relation.isEquality() || left.isOnly(Type.NUMBERS) || right.isOnly(Type.NUMBERS)) {
            return item -> new NumberOf(item.at(), item);
        }
        return conversion(both);
    }

    private static @Nullable UnaryOperator<Term> conversion(Type both) {
        if (both.isOnly(Type.TEXTUAL)) {
            return item -> new StringOf(item.at(), item, false);
        }
        return both.isOnly(Type.NUMBERS) || both.isOnly(Type.BOOLEANS) ? UnaryOperator.identity() : null;
    }

    /** Whether some item of the others stands in a relation to the item of a term that has at most one. */
    private static Term search(Term single, Relation relation, Term others, UnaryOperator<Term> convert, Typing types) {
        boolean isOneOther = types.of(others).isOne();
        boolean isNode = types.of(single).isOnly(Type.NODES);
        UnaryOperator<Term> against = value -> isOneOther
                ? Terms.compare(relation.swapped(), convert.apply(others), value)
                : Terms.some(others, other -> Terms.compare(relation.swapped(), convert.apply(other), value));
        UnaryOperator<Term> test = item -> {
            Term value = convert.apply(item);
            if (isOneOther || item instanceof Literal) {
                return against.apply(value);
            }
            // A node's string is compared where it lies; any other value is converted once, outside the loop.
            return isNode && value instanceof StringOf
                    ? Terms.let(item, node -> against.apply(convert.apply(node)))
                    : Terms.let(value, against);
        };
        return types.of(single).isOne() ? test.apply(single) : Terms.some(single, test);
    }
}
