package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;

/** The later phases and the runtime, which linking needs for static expressions. */
public interface Engine {
    /** Compiles a stylesheet, calls one of its templates without a context item, and returns the raw result. */
    Sequence valueOf(LinkedStylesheet stylesheet, Name template);
}
