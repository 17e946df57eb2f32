/** Runs the phases in order, for the public compiler, the command line and JAXP. May touch all the phases. */
@NullMarked
package dev.sinter.compiler.pipeline;

import org.jspecify.annotations.NullMarked;
