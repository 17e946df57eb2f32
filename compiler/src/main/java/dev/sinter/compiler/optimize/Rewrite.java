package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.infer.Typing;

/** One rule. It must make progress, since it is applied until nothing changes. */
interface Rewrite {
    /** Returns a better term with the same meaning, or else the very same term. */
    Term apply(Term term, Typing types);
}
