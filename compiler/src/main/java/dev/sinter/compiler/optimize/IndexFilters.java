package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.error.Location;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@code E[key = $value]}, where {@code E} and the keys stay the same from one evaluation to the next, becomes a look-up
 * in a hash table. The first few evaluations still scan. The keys must be strings, and unable to fail.
 */
final class IndexFilters {
    private final ReuseResults reuse;

    IndexFilters(ReuseResults reuse) {
        this.reuse = reuse;
    }

    /** {@code a/b[p]} as {@code (a/b)[p]}, where the predicate depends on neither {@code a} nor a position. */
    static Term lifted(Term term) {
        if (term instanceof For loop
                && lifted(loop.body()) instanceof Filter filter
                && !filter.focus().isPositional()
                && Collections.disjoint(
                        Operands.free(filter.test()), loop.focus().variables())) {
            Term all = new For(loop.at(), loop.focus(), loop.input(), filter.input());
            return new Filter(filter.at(), filter.focus(), all, filter.test());
        }
        return term;
    }

    @Nullable
    Term apply(Filter filter, boolean mayStop) {
        Typing types = reuse.types;
        Type input = types.of(filter.input());
        if (filter.focus().isPositional()
                || input.isAtMostOne()
                || !input.isOnly(Type.NODES)
                || !input.is(Type.SORTED)) {
            return null;
        }
        if (TextEquality.of(firstCondition(filter.test()), types) == null) {
            return null;
        }
        Filter copy = (Filter) new Renaming().copy(filter);
        types.of(copy);
        Term first = firstCondition(copy.test());
        TextEquality equality = Objects.requireNonNull(TextEquality.of(first, types));
        Variable item = copy.focus().item();
        equality = Operands.free(equality.left()).contains(item) ? equality : equality.swapped();
        if (Operands.free(equality.right()).contains(item)) {
            return null;
        }
        Term keys = new For(copy.at(), copy.focus(), copy.input(), equality.left());
        types.of(keys);
        Dependence dependence = reuse.dependences.of(keys);
        Term cell = dependence != null
                        && (mayStop ? Effects.cannotFailLater(keys, types) : Effects.cannotFail(equality.left(), types))
                ? reuse.cellFor("index", keys, dependence, !mayStop)
                : null;
        if (cell == null) {
            return null;
        }
        Term found = found(copy, equality, cell);
        Filter rest = first == copy.test() ? null : (Filter) new Renaming().copy(filter);
        Location at = filter.at();
        return new If(
                at,
                Primitive.CELL_IS_BUSY.call(at, cell),
                rest == null ? found : new Filter(at, rest.focus(), found, rest.test()),
                reuse.inside(filter, mayStop));
    }

    private static Term firstCondition(Term test) {
        return test instanceof If and && Terms.isBoolean(and.otherwise(), false) && !Terms.isBoolean(and.then(), true)
                ? firstCondition(and.test())
                : test;
    }

    private Term found(Filter filter, TextEquality equality, Term cell) {
        Location at = filter.at();
        Term node = new Ref(at, filter.focus().item());
        Term built = Terms.let(Primitive.NEW_INDEX.call(at), index -> {
            Term entries = Terms.forEach(equality.left(), key -> Primitive.KEY_ADD_STRING.call(at, index, node, key));
            return new Do(at, new For(at, filter.focus(), filter.input(), entries), index);
        });
        return Terms.let(new Cached(at, cell, built), index -> {
            Term values = equality.right();
            Type type = reuse.types.of(values);
            Routine find = Primitive.KEY_FIND_STRING.routine().withResult(reuse.types.of(filter));
            UnaryOperator<Term> lookUp = value -> new Call(at, find, List.of(index, value));
            Term hits = type.isOne()
                    ? lookUp.apply(values)
                    : type.isAtMostOne()
                            ? Terms.forEach(values, lookUp)
                            : new DocumentOrder(at, Terms.forEach(values, lookUp));
            // Where there is no key, the value would not have been evaluated.
            return new If(at, Primitive.INDEX_IS_EMPTY.call(at, index), Terms.empty(at), hits);
        });
    }
}
