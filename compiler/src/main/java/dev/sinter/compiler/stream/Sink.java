package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Copy;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Term.TypeSwitch;

/** What becomes of the items of a term, in the code that the emitter makes. */
enum Sink {
    WRITTEN,
    /** A loop takes them one by one. */
    LOOPED,
    /** They are all in memory at once. */
    HELD;

    /** That of an operand. */
    Sink ofOperand(Term term, int index) {
        if (term instanceof For loop) {
            return index == 1 ? this : ofInput(loop.focus());
        } else if (term instanceof Filter filter) {
            return index == 1 ? LOOPED : ofInput(filter.focus());
        } else if (term instanceof Let) {
            return index == 0 ? HELD : this;
        } else if (term instanceof Do) {
            return index == 0 ? WRITTEN : this;
        } else if (term instanceof If || term instanceof TypeSwitch) {
            return index == 0 ? LOOPED : spread();
        } else if (term instanceof Items
                || term instanceof Element
                || term instanceof Copy
                || term instanceof DeepCopy) {
            return spread();
        } else if (term instanceof Redirect) {
            return WRITTEN;
        }
        boolean keepsLittle = term instanceof First
                || term instanceof Exists
                || term instanceof Count
                || term instanceof Try
                || term instanceof StringOf
                || term instanceof NumberOf
                || (term instanceof Check check && check.type().most() <= 1);
        return keepsLittle ? LOOPED : HELD;
    }

    private Sink ofInput(Focus focus) {
        return this == HELD || focus.size() != null ? HELD : LOOPED;
    }

    /** A loop runs over one producer, so the members of a sequence and the branches of a choice are collected for it. */
    Sink spread() {
        return this == WRITTEN ? WRITTEN : HELD;
    }
}
