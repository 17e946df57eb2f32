/** Public: how Sinter reports a failure. Touches nothing else in Sinter. */
@NullMarked
package dev.sinter.error;

import org.jspecify.annotations.NullMarked;
