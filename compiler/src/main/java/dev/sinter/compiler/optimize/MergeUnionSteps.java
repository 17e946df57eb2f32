package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.ItemKinds;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A union of steps from one node along one axis, or along attributes and children, becomes one step. */
final class MergeUnionSteps implements Rewrite {
    /** More would make one term too large to be split. */
    private static final int MOST_TESTS = 100;

    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(DocumentOrder.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof DocumentOrder order && order.input() instanceof For loop) {
            // In a/(b, c), the outer sort makes the comma a union.
            Term union = merged(new DocumentOrder(term.at(), loop.body()));
            return union == null
                    ? term
                    : new DocumentOrder(term.at(), new For(loop.at(), loop.focus(), loop.input(), union));
        }
        Term merged = term instanceof DocumentOrder order ? merged(order) : null;
        return merged == null ? term : merged;
    }

    static boolean mayMerge(DocumentOrder order) {
        return merged(order) != null;
    }

    private static @Nullable Term merged(DocumentOrder order) {
        if (!(order.input() instanceof Items union
                && !union.members().isEmpty()
                && union.members().get(0) instanceof Step first
                && first.origin() instanceof Ref origin)) {
            return null;
        }
        Set<Axis> axes = EnumSet.noneOf(Axis.class);
        List<NodeType> tests = new ArrayList<>();
        for (Term member : union.members()) {
            if (!(member instanceof Step step && Terms.isRef(step.origin(), origin.variable()))) {
                return null;
            }
            axes.add(step.axis());
            int onAxis = ItemKinds.onAxis(step.axis(), Type.NODES);
            step.tests().forEach(test -> tests.add(new NodeType(test.kinds() & onAxis, test.uri(), test.local())));
        }
        boolean isContent = EnumSet.of(Axis.CHILD, Axis.ATTRIBUTE, Axis.CONTENT).containsAll(axes);
        if ((axes.size() > 1 && !isContent) || tests.size() > MOST_TESTS) {
            return null;
        }
        Axis axis = axes.size() == 1 ? first.axis() : Axis.CONTENT;
        return new DocumentOrder(order.at(), new Step(first.at(), origin, axis, tests));
    }
}
