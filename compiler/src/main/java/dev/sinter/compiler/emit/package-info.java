/**
 * Turns the core into JVM classes; the only package that imports ASM. A term is emitted for the way its result is used:
 * written, looped over, tested, or as one value. Statements are emitted at once, on an empty operand stack; a
 * {@link dev.sinter.compiler.emit.Value} is straight-line code that waits until its consumer pushes it.
 */
@NullMarked
package dev.sinter.compiler.emit;

import org.jspecify.annotations.NullMarked;
