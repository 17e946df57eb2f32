/**
 * Public: load a {@link dev.sinter.Stylesheet}, parse a {@link dev.sinter.Document}, and run a
 * {@link dev.sinter.Transformation}. Every failure is a {@link dev.sinter.error.SinterException}.
 */
@NullMarked
package dev.sinter;

import org.jspecify.annotations.NullMarked;
