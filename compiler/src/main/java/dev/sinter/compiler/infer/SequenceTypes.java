package dev.sinter.compiler.infer;

import dev.sinter.compiler.core.ItemKinds;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.runtime.tree.NodeType;
import org.jspecify.annotations.Nullable;

/** The sizes and the order of the sequences that paths and loops make. */
final class SequenceTypes {
    private static final int SOME = Type.ONE | Type.MANY;

    private SequenceTypes() {}

    static Type concatenated(Type left, Type right) {
        if (left.counts() == 0 || right.counts() == 0) {
            return Type.NEVER;
        }
        if (left.counts() == Type.ZERO || right.counts() == Type.ZERO) {
            return left.counts() == Type.ZERO ? right : left;
        }
        int counts = Type.MANY | (mayBeEmpty(left) ? right.counts() : 0) | (mayBeEmpty(right) ? left.counts() : 0);
        return Type.of(left.kinds() | right.kinds(), counts);
    }

    static Type filtered(Type input) {
        return input.withCounts(input.counts() | Type.ZERO | Type.ONE);
    }

    static Type first(Type input) {
        return input.withCounts((input.counts() & Type.ZERO) | Type.ONE);
    }

    static Type sorted(Type input) {
        return input.withCounts(input.counts() | Type.ONE).withOrder(input.order() | Type.SORTED);
    }

    static Type step(Step step, Type origin) {
        int tested = step.tests().stream().mapToInt(NodeType::kinds).reduce(0, (a, b) -> a | b);
        int kinds = tested & ItemKinds.onAxis(step.axis(), origin.kinds() & Type.NODES);
        boolean oneName = step.tests().size() == 1 && step.tests().get(0).name() != null;
        Type any = Type.any(kinds);
        return switch (step.axis()) {
            case SELF, PARENT -> Type.optional(kinds);
            case ATTRIBUTE, NAMESPACE -> oneName ? Type.optional(kinds) : any.withOrder(Type.SORTED | Type.PEERS);
            case CHILD, CONTENT, FOLLOWING_SIBLING -> any.withOrder(Type.SORTED | Type.PEERS);
            default -> any.withOrder(step.axis().isReverse() ? Type.DISTINCT : Type.SORTED);
        };
    }

    static Type mapped(For loop, Type input, Type body) {
        int counts = input.counts() & Type.ZERO;
        if ((input.counts() & SOME) != 0) {
            counts |= body.counts();
        }
        if (input.isAtMostOne()) {
            return new Type(body.kinds(), counts, body.order(), null);
        }
        if ((body.counts() & SOME) != 0) {
            counts |= Type.MANY;
        }
        return new Type(body.kinds(), counts, mappedOrder(loop, input, body), null);
    }

    /** Results that stay within disjoint subtrees keep the order of those. */
    private static int mappedOrder(For loop, Type input, Type body) {
        Variable item = loop.focus().item();
        if (input.is(Type.DISTINCT | Type.PEERS) && staysWithin(loop.body(), item)) {
            return input.order() & body.order();
        }
        Step step = onlyStep(loop.body(), item);
        if (step == null) {
            return 0;
        }
        return switch (step.axis()) {
            case SELF -> input.order();
            case ATTRIBUTE, NAMESPACE -> input.order() | Type.PEERS;
            case CHILD, CONTENT -> input.order() & Type.DISTINCT;
            default -> 0;
        };
    }

    /** The step from a variable of which a term selects a part, in order. */
    private static @Nullable Step onlyStep(Term term, Variable origin) {
        Term selected = selectedFrom(term);
        if (selected != null) {
            return onlyStep(selected, origin);
        }
        return term instanceof Step step && Terms.isRef(step.origin(), origin) ? step : null;
    }

    private static boolean staysWithin(Term term, Variable root) {
        Term selected = selectedFrom(term);
        if (selected != null) {
            return staysWithin(selected, root);
        } else if (term instanceof Step step) {
            return switch (step.axis()) {
                case SELF, CHILD, CONTENT, ATTRIBUTE, NAMESPACE, DESCENDANT, DESCENDANT_OR_SELF ->
                    Terms.isRef(step.origin(), root);
                default -> false;
            };
        } else if (term instanceof For loop) {
            return staysWithin(loop.input(), root)
                    && staysWithin(loop.body(), loop.focus().item());
        } else if (term instanceof Items items) {
            return items.members().stream().allMatch(member -> staysWithin(member, root));
        }
        return Terms.isRef(term, root);
    }

    /** The term whose items this one passes on, if it adds none. */
    private static @Nullable Term selectedFrom(Term term) {
        if (term instanceof Filter filter) {
            return filter.input();
        } else if (term instanceof First first) {
            return first.input();
        } else if (term instanceof Let let) {
            return let.body();
        }
        return term instanceof DocumentOrder order ? order.input() : null;
    }

    private static boolean mayBeEmpty(Type type) {
        return (type.counts() & Type.ZERO) != 0;
    }
}
