/** Finds the type of every term, with parameters typed from all their call sites. Touches only the core. */
@NullMarked
package dev.sinter.compiler.infer;

import org.jspecify.annotations.NullMarked;
