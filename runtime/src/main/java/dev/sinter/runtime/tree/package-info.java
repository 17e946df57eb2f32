/** The node model: trees as parallel arrays, their names, their builder, and sequences of nodes. Builds on values. */
@NullMarked
package dev.sinter.runtime.tree;

import org.jspecify.annotations.NullMarked;
