/** Turns a linked stylesheet into the core, in the most general form of each construct; types sharpen it later. */
@NullMarked
package dev.sinter.compiler.lower;

import org.jspecify.annotations.NullMarked;
