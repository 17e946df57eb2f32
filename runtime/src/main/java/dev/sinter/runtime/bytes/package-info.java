/** Working on UTF-8 quickly, for those who read and write it. Touches nothing else in Sinter. */
@NullMarked
package dev.sinter.runtime.bytes;

import org.jspecify.annotations.NullMarked;
