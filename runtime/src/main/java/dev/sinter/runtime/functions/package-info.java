/**
 * The built-in functions, a class for each section of the specification. Each is a static method under {@link
 * dev.sinter.runtime.functions.Function}. They may use all the rest of the runtime but its public packages.
 */
@NullMarked
package dev.sinter.runtime.functions;

import org.jspecify.annotations.NullMarked;
