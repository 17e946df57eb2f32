/**
 * Joins a stylesheet's packages and modules into one {@link dev.sinter.compiler.link.LinkedStylesheet}: imports,
 * precedence, visibility, static variables, scopes, and the static errors that concern more than one element.
 * Touches {@code syntax} and the runtime.
 */
@NullMarked
package dev.sinter.compiler.link;

import org.jspecify.annotations.NullMarked;
