/** The commands of {@code sinter}. The part that runs a stylesheet is in the runtime. */
@NullMarked
package dev.sinter.compiler.cli;

import org.jspecify.annotations.NullMarked;
