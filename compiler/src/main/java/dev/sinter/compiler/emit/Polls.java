package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Variable;
import dev.sinter.runtime.fault.Interruption;
import dev.sinter.runtime.tree.Axis;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Chooses the loops that ask in each turn whether the run has been stopped. A loop need not if each turn only looks at or
 * below its own item, as all turns together then take about as long as one pass over the input.
 */
final class Polls {
    static final Member CHECK = Member.method(Interruption.class, "check");

    private static final Set<Axis> NEAR =
            EnumSet.of(Axis.SELF, Axis.CHILD, Axis.CONTENT, Axis.ATTRIBUTE, Axis.NAMESPACE);

    private final Body body;
    private final Set<Variable> items = new HashSet<>();

    private Polls(Body body) {
        this.body = body;
    }

    static boolean isNeeded(Body body, Focus focus, Term turn) {
        Polls polls = new Polls(body);
        polls.items.add(focus.item());
        return Operands.any(turn, polls::mayTakeLong);
    }

    /** Parents are asked first, so the items of the loops around a term are known. */
    private boolean mayTakeLong(Term term) {
        if (term instanceof For || term instanceof Filter) {
            items.addAll(Operands.bound(term));
            return false;
        } else if (term instanceof Step step) {
            return step.axis() != Axis.PARENT && !(NEAR.contains(step.axis()) && isItem(step.origin()));
        } else if (term instanceof Invoke invoke) {
            return !body.linkage.recursion().polls(invoke.procedure());
        } else if (term instanceof DeepCopy copy) {
            return !isItem(copy.input()) && !(copy.input() instanceof Step);
        }
        return term instanceof Call
                || ((term instanceof Ref || term instanceof Global || term instanceof ParameterOr)
                        && body.type(term).opaque() == null
                        && !body.type(term).isAtMostOne());
    }

    private boolean isItem(Term term) {
        return term instanceof Ref ref && items.contains(ref.variable());
    }
}
