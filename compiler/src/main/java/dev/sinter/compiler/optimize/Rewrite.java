package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.infer.Typing;
import java.util.Set;

/** One rule. It must make progress, since it is applied until nothing changes. */
interface Rewrite {
    /** The forms that it may change; it is given no others. */
    Set<Class<? extends Term>> forms();

    /** Returns a better term with the same meaning, or else the very same term. */
    Term apply(Term term, Typing types);
}
