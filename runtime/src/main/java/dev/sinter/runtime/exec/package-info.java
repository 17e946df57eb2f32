/** What generated code stands on: the state of a run, keys, sorting, numbering and the stack guard. */
@NullMarked
package dev.sinter.runtime.exec;

import org.jspecify.annotations.NullMarked;
