/**
 * Writes translets, in the runtime's {@code Layout}: it decides which files travel with a stylesheet and under which URIs,
 * and puts them in a folder or a jar. Touches only the runtime.
 */
@NullMarked
package dev.sinter.compiler.pack;

import org.jspecify.annotations.NullMarked;
