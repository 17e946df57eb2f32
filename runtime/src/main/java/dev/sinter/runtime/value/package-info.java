/** Items, sequences, atomic types, and the casts and operators on them. Knows nodes only as items. */
@NullMarked
package dev.sinter.runtime.value;

import org.jspecify.annotations.NullMarked;
