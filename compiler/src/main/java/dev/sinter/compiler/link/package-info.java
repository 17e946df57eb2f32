/**
 * Joins a stylesheet's modules into one {@link dev.sinter.compiler.link.LinkedStylesheet}: imports, precedence, scopes,
 * and the static errors that concern more than one element. Touches {@code syntax} and the runtime.
 */
@NullMarked
package dev.sinter.compiler.link;

import org.jspecify.annotations.NullMarked;
