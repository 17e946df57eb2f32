/** Errors on their way out of a run, before they have a location. Touches nothing else in Sinter. */
@NullMarked
package dev.sinter.runtime.fault;

import org.jspecify.annotations.NullMarked;
