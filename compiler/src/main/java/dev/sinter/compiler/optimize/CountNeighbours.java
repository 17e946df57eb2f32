package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code count(preceding-sibling::x)} and its kin, which {@code xsl:number} and positional patterns are made of, would
 * take time in the square of the number of nodes. Among many, they become a search in a list of all that count.
 */
final class CountNeighbours {
    private final ReuseResults reuse;

    CountNeighbours(ReuseResults reuse) {
        this.reuse = reuse;
    }

    @Nullable
    Term apply(Count count) {
        List<Term> members = count.input() instanceof Items items ? items.members() : List.of(count.input());
        if (members.stream().allMatch(member -> axisStep(member) == null)) {
            return null;
        }
        Location at = count.at();
        return members.stream()
                .map(this::counted)
                .reduce((left, right) -> Primitive.ADD_COUNTS.call(at, left, right))
                .orElseThrow();
    }

    private static @Nullable Step axisStep(Term term) {
        if (term instanceof Filter filter) {
            return filter.focus().isPositional() ? null : axisStep(filter.input());
        }
        return term instanceof Step step
                        && step.origin() instanceof Ref
                        && (step.axis() == Axis.PRECEDING_SIBLING
                                || step.axis() == Axis.FOLLOWING_SIBLING
                                || step.axis() == Axis.PRECEDING_OR_ANCESTOR_OR_SELF)
                ? step
                : null;
    }

    private Term counted(Term nodes) {
        Location at = nodes.at();
        Step step = axisStep(nodes);
        Term walked = reuse.inside(new Count(at, nodes), false);
        Term cell = step == null ? null : cell(nodes, step);
        if (step == null || cell == null) {
            return walked;
        }
        Term node = step.origin();
        boolean ofSiblings = step.axis() != Axis.PRECEDING_OR_ANCESTOR_OR_SELF;
        Term candidates = ofSiblings
                ? Terms.forEach(
                        Terms.step(node, Axis.PARENT, NodeType.ANY),
                        parent -> new Step(at, parent, Axis.CHILD, step.tests()))
                : new Step(at, Primitive.ROOT.call(at, node), Axis.DESCENDANT_OR_SELF, step.tests());
        Term all = new Cached(
                at,
                ofSiblings ? Primitive.CELL_FOR_PARENT.call(at, cell, node) : cell,
                new Renaming().copy(replaced(nodes, candidates)));
        Term searched = step.axis() == Axis.FOLLOWING_SIBLING
                ? Primitive.COUNT_AFTER.call(at, all, node)
                : Primitive.COUNT_BEFORE.call(at, all, node, Terms.bool(at, !ofSiblings));
        Primitive isWorthIt = ofSiblings ? Primitive.HAS_MANY_SIBLINGS : Primitive.IS_FAR_FROM_ROOT;
        return new If(at, isWorthIt.call(at, node), searched, walked);
    }

    /** Null unless the tests depend on no more than the kind and the name of one other node. */
    private @Nullable Term cell(Term nodes, Step step) {
        Location at = nodes.at();
        Term cell = Primitive.CELL_OF_TREE.call(at, reuse.number(new Object(), at), step.origin());
        for (Term rest = nodes; rest instanceof Filter filter; rest = filter.input()) {
            Dependence dependence = reuse.dependences.of(filter.test());
            if (filter.test() instanceof Call call
                    && Primitive.IS_ALIKE.isCalledBy(call)
                    && call.arguments().get(1) instanceof Ref model) {
                cell = Primitive.CELL_FOR_TAG.call(at, cell, model);
            } else if (dependence == null
                    || !Set.of(filter.focus().item()).containsAll(dependence.variables())
                    || !Effects.cannotFail(Terms.truth(filter.test()), reuse.types)) {
                return null;
            }
        }
        return cell;
    }

    private static Term replaced(Term nodes, Term step) {
        return nodes instanceof Filter filter
                ? new Filter(filter.at(), filter.focus(), replaced(filter.input(), step), filter.test())
                : step;
    }
}
