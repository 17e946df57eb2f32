package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.ItemKinds;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns patterns upside down: {@code a/b} tests that a node is a {@code b}, and then that its parent is an {@code a}. */
final class Patterns {
    private final Lowering lowering;

    Patterns(Lowering lowering) {
        this.lowering = lowering;
    }

    /** A test that every node that matches a pattern passes. */
    static NodeType lastTest(XPath pattern) {
        if (pattern instanceof XPath.Step step) {
            NodeType test = Requirements.node(step.test());
            return new NodeType(test.kinds() & ItemKinds.onAxis(step.axis(), Type.NODES), test.uri(), test.local());
        } else if (pattern instanceof XPath.Slash slash) {
            return lastTest(slash.right());
        }
        return pattern instanceof XPath.Root ? NodeType.of(Kind.DOCUMENT) : NodeType.ANY;
    }

    Term matches(Pattern pattern, Term node, Scope scope) {
        Term any = Terms.bool(node.at(), false);
        for (Pattern.Alternative alternative : pattern.alternatives()) {
            any = Terms.or(any, matches(alternative.expression(), node, false, scope));
        }
        return any;
    }

    /** As {@link #matches(Pattern, Term, Scope)}, for an item that may be no node. */
    Term matchesItem(Pattern pattern, Term item, Scope scope) {
        Location at = pattern.site().location();
        Term any = Terms.bool(at, false);
        for (Pattern.Alternative alternative : pattern.alternatives()) {
            XPath expression = alternative.expression();
            Term test = isPredicate(expression)
                    ? matches(expression, item, false, scope)
                    : Terms.and(
                            Operators.isInstance(item, Requirements.NODE),
                            Terms.let(
                                    new Check(at, item, Requirements.NODE, false, "XPTY0004", "the item"),
                                    node -> matches(expression, node, false, scope)));
            any = Terms.or(any, test);
        }
        return any;
    }

    /** Whether a pattern can match items that are not nodes. */
    static boolean isPredicate(XPath pattern) {
        return base(pattern) instanceof XPath.ContextItem;
    }

    private static XPath base(XPath pattern) {
        return pattern instanceof XPath.Filter filter ? base(filter.base()) : pattern;
    }

    /** With {@code passedTest}, the node is known to pass the {@link #lastTest}. The node is read many times. */
    Term matches(XPath pattern, Term node, boolean passedTest, Scope scope) {
        Scope inner = scope.at(node).with(Inherited.none(node.at()));
        Term test = isPredicate(pattern)
                ? new Exists(node.at(), lowering.expressions.lower(pattern, inner))
                : path(pattern, node, passedTest, inner, null);
        return mayFail(pattern) ? new Try(pattern.site().location(), test) : test;
    }

    private static boolean mayFail(XPath pattern) {
        if (pattern instanceof XPath.Slash slash) {
            return mayFail(slash.left()) || mayFail(slash.right());
        }
        return pattern instanceof XPath.Step step ? !step.predicates().isEmpty() : !(pattern instanceof XPath.Root);
    }

    /** Whether a node is selected by a pattern from some node that passes a further test, if there is one. */
    private Term path(XPath pattern, Term node, boolean passedTest, Scope scope, @Nullable UnaryOperator<Term> origin) {
        Location at = pattern.site().location();
        if (pattern instanceof XPath.Slash slash) {
            return path(slash.right(), node, passedTest, scope, left -> path(slash.left(), left, false, scope, origin));
        } else if (pattern instanceof XPath.Root) {
            return passedTest ? Terms.bool(at, true) : is(node, lastTest(pattern));
        } else if (pattern instanceof XPath.Step step && (step.predicates().isEmpty() || isFromParent(step))) {
            Term test = passedTest ? Terms.bool(at, true) : is(node, lastTest(step));
            if (step.test() instanceof ItemTest.DocumentTest) {
                test = Terms.and(test, Requirements.refined(node, step.test()));
            }
            for (int i = 0; i < step.predicates().size(); i++) {
                test = Terms.and(test, predicate(step, i, node, scope));
            }
            return origin == null ? test : Terms.and(test, Terms.some(origins(step, node), origin));
        }
        List<XPath.Step> steps = new ArrayList<>();
        if (isUnionOfSteps(pattern, steps)) {
            Term test = Terms.bool(at, false);
            for (XPath.Step step : steps) {
                test = Terms.or(test, path(step, node, false, scope, null));
            }
            return origin == null ? test : Terms.and(test, Terms.some(origins(steps.get(0), node), origin));
        }
        return selected(pattern, node, scope, origin);
    }

    /** Whether a pattern is such as {@code (a | b[p] | @c)}, in which each step is from the node's parent. Gathers the steps. */
    private static boolean isUnionOfSteps(XPath pattern, List<XPath.Step> steps) {
        if (pattern instanceof XPath.Parenthesized group) {
            return isUnionOfSteps(group.operand(), steps);
        } else if (pattern instanceof XPath.Combination union && union.combiner() == XPath.Combiner.UNION) {
            return isUnionOfSteps(union.left(), steps) && isUnionOfSteps(union.right(), steps);
        }
        return pattern instanceof XPath.Step step && isFromParent(step) && steps.add(step);
    }

    private static boolean isFromParent(XPath.Step step) {
        return step.axis() == Axis.CHILD || step.axis() == Axis.ATTRIBUTE || step.axis() == Axis.NAMESPACE;
    }

    /** The nodes from which a step's axis leads to a node. */
    private static Term origins(XPath.Step step, Term node) {
        Axis inverse =
                switch (step.axis()) {
                    case SELF -> Axis.SELF;
                    case DESCENDANT -> Axis.ANCESTOR;
                    case DESCENDANT_OR_SELF -> Axis.ANCESTOR_OR_SELF;
                    default -> Axis.PARENT;
                };
        return Terms.step(node, inverse, NodeType.ANY);
    }

    /** The position and the size are variables that are dropped unless the predicate needs them. */
    private Term predicate(XPath.Step step, int index, Term node, Scope scope) {
        XPath predicate = step.predicates().get(index);
        Location at = predicate.site().location();
        Term one = Terms.integer(at, 1);
        Term position;
        Term size;
        if (index == 0 && step.axis() == Axis.CHILD) {
            Term before = Terms.step(node, Axis.PRECEDING_SIBLING, lastTest(step));
            Term after = Terms.step(node, Axis.FOLLOWING_SIBLING, lastTest(step));
            if (isFirst(predicate) || isLast(predicate)) {
                return Terms.not(isFirst(predicate) ? before : after);
            }
            position = new Count(at, new Items(at, List.of(one, before)));
            size = new Count(at, new Items(at, List.of(one, before, after)));
        } else {
            Term earlier = Terms.filter(
                    siblings(step, index, node, scope), other -> Terms.compareNodes(Relation.LT, other, node));
            Term others = Terms.filter(
                    siblings(step, index, node, scope), other -> Terms.compareNodes(Relation.NE, other, node));
            position = new Count(at, new Items(at, List.of(one, earlier)));
            size = new Count(at, new Items(at, List.of(one, others)));
        }
        return Terms.let(
                position, p -> Terms.let(size, s -> lowering.paths.selects(predicate, scope.withFocus(node, p, s))));
    }

    /** What the step selects from the node's parent, before one of its predicates. */
    private Term siblings(XPath.Step step, int predicate, Term node, Scope scope) {
        return Terms.forEach(
                Terms.step(node, Axis.PARENT, NodeType.ANY),
                parent -> lowering.paths.step(step, parent, step.predicates().subList(0, predicate), scope));
    }

    private static boolean isFirst(XPath predicate) {
        return predicate instanceof XPath.Literal literal && literal.value().equals(IntegerValue.of(1));
    }

    private static boolean isLast(XPath predicate) {
        return predicate instanceof XPath.FunctionCall call
                && call.name().equals(new Name("", Name.FUNCTIONS_URI, "last"));
    }

    /** The definition of a match (XSLT 3.0, 5.5.3), for what cannot be turned: evaluate it, and look for the node. */
    private Term selected(XPath pattern, Term node, Scope scope, @Nullable UnaryOperator<Term> origin) {
        Term one = Terms.integer(node.at(), 1);
        UnaryOperator<Term> selectsFrom = start -> {
            Term items = lowering.expressions.lower(pattern, scope.withFocus(start, one, one));
            Term nodes = Terms.filter(items, item -> Operators.isInstance(item, Requirements.NODE));
            return Terms.some(
                    new Check(node.at(), nodes, Requirements.NODES, false, "XPTY0004", "a pattern's value"),
                    other -> Terms.compareNodes(Relation.EQ, other, node));
        };
        XPath base = base(pattern);
        if (base instanceof XPath.FunctionCall || base instanceof XPath.VariableReference) {
            return selectsFrom.apply(node);
        }
        return Terms.some(
                Terms.step(node, Axis.ANCESTOR_OR_SELF, NodeType.ANY),
                start -> origin == null
                        ? selectsFrom.apply(start)
                        : Terms.and(origin.apply(start), selectsFrom.apply(start)));
    }

    static Term is(Term node, NodeType test) {
        return test.equals(NodeType.ANY)
                ? Terms.bool(node.at(), true)
                : new Exists(node.at(), Terms.step(node, Axis.SELF, test));
    }
}
