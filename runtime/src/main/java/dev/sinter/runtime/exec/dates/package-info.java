/** Formats dates and times by a picture (Functions and Operators 3.1, 9.8.4). Uses values and numbering. */
@NullMarked
package dev.sinter.runtime.exec.dates;

import org.jspecify.annotations.NullMarked;
