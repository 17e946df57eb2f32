package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.SortKey;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.sort.Sorter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Lowers {@code xsl:sort}: a loop for each key fills a column of a sorter. */
final class Sorting {
    private static final Type SORTER = Type.opaque(Sorter.class);
    private static final Routine ADD = Primitive.SORT_ADD
            .routine()
            .or(Primitive.SORT_ADD_NUMBER.routine(), SORTER, Type.DOUBLE)
            .or(Primitive.SORT_ADD_STRING.routine(), SORTER, Type.STRING)
            .or(Primitive.SORT_ADD_NODE.routine(), SORTER, Type.optional(Type.NODES));

    private final Lowering lowering;

    Sorting(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Evaluates a sort key, given the scope whose item is the one being sorted. */
    interface KeyScope {
        Term around(Scope onItem, Function<Scope, Term> key);
    }

    Term sorted(Term input, List<SortKey> keys, Scope scope) {
        return sorted(input, keys, scope, (onItem, key) -> key.apply(onItem.asCurrent()));
    }

    Term sorted(Term input, List<SortKey> keys, Scope scope, KeyScope keyScope) {
        if (keys.isEmpty()) {
            return input;
        }
        Location at = keys.get(0).site().location();
        return Terms.let(
                input,
                items -> Terms.let(Primitive.SORTER.call(at, items), sorter -> {
                    List<Term> steps = new ArrayList<>();
                    for (SortKey key : keys) {
                        steps.add(Primitive.SORT_START_KEY.call(key.site().location(), sorter, rule(key, scope)));
                        steps.add(column(key, items, sorter, ResultDocuments.temporary(scope), keyScope));
                    }
                    return new Do(at, new Items(at, steps), Primitive.SORTED.call(at, sorter, items));
                }));
    }

    Term rule(SortKey key, Scope scope) {
        Site site = key.site();
        Location at = site.location();
        Expressions expressions = lowering.expressions;
        boolean hasOwnOrder = key.lang() != null || key.caseOrder() != null;
        boolean inherits = !hasOwnOrder && !site.defaultCollation().equals(Site.CODEPOINT_COLLATION);
        return Primitive.SORT_RULE.call(
                at,
                expressions.template(key.order(), "", at, scope),
                expressions.template(key.dataType(), lowering.isLegacy(site) ? "text" : "", at, scope),
                expressions.template(key.lang(), "", at, scope),
                expressions.template(key.caseOrder(), "", at, scope),
                expressions.template(key.collation(), inherits ? site.defaultCollation() : "", at, scope),
                Terms.bool(at, site.isBackwardsCompatible()));
    }

    /** A key sees the whole unsorted sequence as its focus. */
    private Term column(SortKey key, Term items, Term sorter, Scope scope, KeyScope keyScope) {
        Location at = key.site().location();
        Focus focus = Focus.full();
        Term value = keyScope.around(
                scope.withFocus(at, focus),
                inner -> key.key().isAbsent() ? inner.item() : lowering.instructions.lower(at, key.key(), inner));
        if (key.site().isBackwardsCompatible()) {
            value = new First(at, value);
        } else {
            value = Terms.atomizable(value);
        }
        return new For(at, focus, items, new Call(at, ADD, List.of(sorter, value)));
    }
}
