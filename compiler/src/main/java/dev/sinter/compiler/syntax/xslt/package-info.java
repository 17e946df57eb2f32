/**
 * Reads a stylesheet module, checks each element against the {@link dev.sinter.compiler.syntax.xslt.Grammar}, and builds
 * the abstract syntax. What concerns more than one declaration is left to {@code link}.
 */
@NullMarked
package dev.sinter.compiler.syntax.xslt;

import org.jspecify.annotations.NullMarked;
