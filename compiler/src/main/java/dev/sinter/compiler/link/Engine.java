package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Name;

/** The later phases and the runtime, which linking needs for static expressions. */
public interface Engine {
    /** Compiles a stylesheet, calls one of its templates without a context item, and returns the result's text. */
    String textOf(LinkedStylesheet stylesheet, Name template);
}
