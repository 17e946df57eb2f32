/**
 * The part of the command line that runs a stylesheet, which a standalone jar needs too. It reads its arguments itself,
 * because a library for that takes longer to start than a small transformation takes in all.
 */
@NullMarked
package dev.sinter.runtime.cli;

import org.jspecify.annotations.NullMarked;
