package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers paths, steps, predicates and the operators on sets of nodes. */
final class Paths {
    private final Lowering lowering;

    /** The items of loops over paths. Checks of these would only make work for the optimizer, and there are very many. */
    private final Set<Variable> nodeItems = new HashSet<>();

    Paths(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Null for an expression of another family. */
    @Nullable
    Term lower(XPath expression, Scope scope) {
        Location at = expression.site().location();
        if (expression instanceof XPath.Step step) {
            Term nodes = step(step, contextNode(at, scope), step.predicates(), scope);
            return step.axis().isReverse() ? new DocumentOrder(at, nodes) : nodes;
        } else if (expression instanceof XPath.Slash slash) {
            Term origins = nodes(slash.left(), scope, "XPTY0019", "the left side of '/'");
            return new DocumentOrder(at, map(at, origins, slash.right(), scope));
        } else if (expression instanceof XPath.Root) {
            return Primitive.DOCUMENT_OF.call(at, contextNode(at, scope));
        } else if (expression instanceof XPath.Filter filter) {
            return filter(lowering.expressions.lower(filter.base(), scope), filter.predicate(), scope);
        } else if (expression instanceof XPath.SimpleMap map) {
            return map(at, lowering.expressions.lower(map.left(), scope), map.right(), scope);
        }
        return expression instanceof XPath.Combination combination ? combination(combination, scope) : null;
    }

    /** The nodes of a step from a node that pass some predicates, in the order of the axis. */
    Term step(XPath.Step step, Term origin, List<XPath> predicates, Scope scope) {
        Term nodes = new Step(step.site().location(), origin, step.axis(), List.of(Requirements.node(step.test())));
        nodes = Requirements.refined(nodes, step.test());
        for (XPath predicate : predicates) {
            nodes = filter(nodes, predicate, scope);
        }
        return nodes;
    }

    /** Whether a predicate selects the context item of a scope. */
    Term selects(XPath predicate, Scope scope) {
        return Primitive.SELECTS.call(
                predicate.site().location(), lowering.expressions.lower(predicate, scope), scope.position());
    }

    private Term filter(Term input, XPath predicate, Scope scope) {
        Location at = predicate.site().location();
        Focus focus = focusOn(input);
        return new Filter(at, focus, input, selects(predicate, scope.withFocus(at, focus)));
    }

    private Term map(Location at, Term input, XPath body, Scope scope) {
        Focus focus = focusOn(input);
        return new For(at, focus, input, lowering.expressions.lower(body, scope.withFocus(at, focus)));
    }

    private Focus focusOn(Term input) {
        Focus focus = Focus.full();
        if (givesNodes(input)) {
            nodeItems.add(focus.item());
        }
        return focus;
    }

    private Term contextNode(Location at, Scope scope) {
        return scope.item() instanceof Term.Ref item && nodeItems.contains(item.variable())
                ? item
                : scope.contextNode(at);
    }

    /** Whether its form alone shows that a term gives only nodes. */
    private static boolean givesNodes(Term term) {
        if (term instanceof DocumentOrder order) {
            return givesNodes(order.input());
        } else if (term instanceof Filter filter) {
            return givesNodes(filter.input());
        } else if (term instanceof For loop) {
            return givesNodes(loop.body());
        }
        return term instanceof Step
                || (term instanceof Check check && check.type().equals(Requirements.NODES));
    }

    private Term combination(XPath.Combination combination, Scope scope) {
        Location at = combination.site().location();
        if (combination.combiner() == XPath.Combiner.UNION) {
            List<Term> members = new ArrayList<>();
            addMembers(combination, scope, members);
            return new DocumentOrder(at, Terms.items(at, members));
        }
        String role = "an operand of '" + combination.combiner().name().toLowerCase(Locale.ROOT) + "'";
        return Primitive.SELECT_NODES.call(
                at,
                new DocumentOrder(at, nodes(combination.left(), scope, "XPTY0004", role)),
                new DocumentOrder(at, nodes(combination.right(), scope, "XPTY0004", role)),
                Terms.bool(at, combination.combiner() == XPath.Combiner.INTERSECT));
    }

    private void addMembers(XPath expression, Scope scope, List<Term> members) {
        if (expression instanceof XPath.Combination union && union.combiner() == XPath.Combiner.UNION) {
            addMembers(union.left(), scope, members);
            addMembers(union.right(), scope, members);
        } else {
            members.add(nodes(expression, scope, "XPTY0004", "an operand of a union"));
        }
    }

    private Term nodes(XPath expression, Scope scope, String code, String role) {
        Term value = lowering.expressions.lower(expression, scope);
        return givesNodes(value)
                ? value
                : new Check(expression.site().location(), value, Requirements.NODES, false, code, role);
    }
}
