package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code //a/b} becomes {@code //b[parent::a]}, which is in document order as it comes. The predicates before the last step
 * must not be positional, and that step must have a name, so that they are not evaluated for many more nodes.
 */
final class TurnPathUpwards implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(DocumentOrder.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof DocumentOrder order
                && IndexFilters.lifted(order.input()) instanceof Filter filter
                && !filter.focus().isPositional()) {
            Term turned = turned(filter.input(), types);
            return turned == null ? term : new Filter(filter.at(), filter.focus(), turned, filter.test());
        }
        Term turned = term instanceof DocumentOrder order ? turned(order.input(), types) : null;
        return turned == null ? term : turned;
    }

    private static @Nullable Term turned(Term path, Typing types) {
        Step last = lastStep(path);
        Term document = last == null ? null : documentOf(path, types);
        if (last == null || document == null || last.tests().stream().anyMatch(NodeType::isNameless)) {
            return null;
        }
        return Terms.filter(
                new Step(last.at(), document, Axis.DESCENDANT, last.tests()),
                node -> hasParentIn(((For) path).input(), node));
    }

    /** The child step that a path ends with, if it does. */
    private static @Nullable Step lastStep(Term path) {
        return path instanceof For loop
                        && !loop.focus().isPositional()
                        && loop.body() instanceof Step step
                        && step.axis() == Axis.CHILD
                        && Terms.isRef(step.origin(), loop.focus().item())
                ? step
                : null;
    }

    /** The document from whose descendants a path of child steps starts, if it does. */
    private static @Nullable Term documentOf(Term path, Typing types) {
        if (path instanceof Filter filter) {
            return filter.focus().isPositional() ? null : documentOf(filter.input(), types);
        } else if (path instanceof For loop) {
            return lastStep(loop) == null ? null : documentOf(loop.input(), types);
        }
        return path instanceof Step step
                        && step.axis() == Axis.DESCENDANT
                        && types.of(step.origin()).isOne(Type.DOCUMENTS)
                ? step.origin()
                : null;
    }

    private static Term hasParentIn(Term path, Term node) {
        return new Exists(node.at(), parentIn(path, node));
    }

    /** The node's parent, if the path selects it. */
    private static Term parentIn(Term path, Term node) {
        if (path instanceof Filter filter) {
            return new Filter(filter.at(), filter.focus(), parentIn(filter.input(), node), filter.test());
        }
        Step step = path instanceof For loop ? (Step) loop.body() : (Step) path;
        List<NodeType> elements = step.tests().stream()
                .map(test -> new NodeType(test.kinds() & Type.ELEMENTS, test.uri(), test.local()))
                .toList();
        Term parent = new Step(step.at(), node, Axis.PARENT, elements);
        return path instanceof For loop ? Terms.filter(parent, found -> hasParentIn(loop.input(), found)) : parent;
    }
}
