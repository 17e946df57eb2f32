/** The command line. The only package that imports picocli, which is an optional dependency. */
@NullMarked
package dev.sinter.compiler.cli;

import org.jspecify.annotations.NullMarked;
