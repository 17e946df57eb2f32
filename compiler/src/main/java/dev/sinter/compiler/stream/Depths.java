package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.runtime.tree.Axis;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/** How far below the document node the nodes of a downward path lie. */
final class Depths {
    static final int NO_PATH = -1;

    /** Above this lie the document node and the document element, which are never held whole. */
    static final int RECORDS = 2;

    /** This and all greater depths say only that the nodes lie somewhere. */
    static final int UNKNOWN = 100;

    private final ToIntFunction<Term> ofLeaf;
    private final Map<Variable, Integer> items = new HashMap<>();

    private Depths(ToIntFunction<Term> ofLeaf) {
        this.ofLeaf = ofLeaf;
    }

    /** The function gives the depths of the variables, calls and parent steps that a path may start from. */
    static int of(Term term, ToIntFunction<Term> ofLeaf) {
        return new Depths(ofLeaf).of(term);
    }

    private int of(Term term) {
        if (term instanceof Step step && step.axis() != Axis.PARENT) {
            int origin = of(step.origin());
            return origin == NO_PATH ? NO_PATH : below(origin, step);
        } else if (term instanceof For loop) {
            items.put(loop.focus().item(), of(loop.input()));
            return items.get(loop.focus().item()) == NO_PATH ? NO_PATH : of(loop.body());
        } else if (term instanceof Filter filter) {
            return of(filter.input());
        } else if (term instanceof First first) {
            return of(first.input());
        } else if (term instanceof Cached cached) {
            return of(cached.value());
        } else if (term instanceof Check check) {
            return keepsOneNode(check) ? of(check.input()) : NO_PATH;
        }
        return term instanceof Ref ref && items.containsKey(ref.variable())
                ? items.get(ref.variable())
                : ofLeaf.applyAsInt(term);
    }

    private static boolean keepsOneNode(Check check) {
        return check.type().most() == 1
                && (!check.converts() || !Type.covering(check.type()).mayHave(Type.ATOMICS));
    }

    private static int below(int origin, Step step) {
        return switch (step.axis()) {
            case SELF -> origin;
            case CHILD, CONTENT, ATTRIBUTE -> origin + 1;
            case DESCENDANT, DESCENDANT_OR_SELF -> UNKNOWN;
            default -> NO_PATH;
        };
    }
}
