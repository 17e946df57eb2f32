package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Term.TypeSwitch;

/** Estimates the bytes of code that terms become, generously. */
final class Weights {
    private Weights() {}

    static int of(Term term) {
        int[] total = {0};
        Operands.walk(term, inner -> total[0] += own(inner));
        return total[0];
    }

    /** Without the term's operands. */
    static int own(Term term) {
        if (term instanceof Ref || term instanceof Literal || term instanceof Constant) {
            return 6;
        } else if (term instanceof Step step) {
            return 50 + 14 * step.tests().size();
        } else if (term instanceof Term.Pull pull) {
            return own(pull.asStep());
        } else if (term instanceof For || term instanceof Filter) {
            return 30 + 12 * Operands.bound(term).size();
        } else if (term instanceof TypeSwitch choice) {
            return 60 + 20 * choice.arms().size();
        } else if (term instanceof Items items) {
            return 10 + 2 * items.members().size();
        } else if (term instanceof Join join) {
            return 10 + 8 * join.parts().size();
        } else if (term instanceof ParameterOr
                || term instanceof Try
                || term instanceof Recover
                || term instanceof Cached
                || term instanceof Check) {
            return 36;
        }
        return 16;
    }
}
