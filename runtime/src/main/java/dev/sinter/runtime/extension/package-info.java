/** Calls from a stylesheet to Java: which method is meant, and how values cross. It stands on the public API. */
@NullMarked
package dev.sinter.runtime.extension;

import org.jspecify.annotations.NullMarked;
