/**
 * Loads stylesheets that were compiled earlier, and recompiles those whose classes do not fit this runtime. The format is
 * described in {@code docs/translets.md}.
 */
@NullMarked
package dev.sinter.runtime.translet;

import org.jspecify.annotations.NullMarked;
