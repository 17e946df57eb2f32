package dev.sinter.compiler.syntax;

import dev.sinter.runtime.value.Name;
import java.util.List;

/** What {@code use-accumulators} says: {@code #all}, or a list of names. */
public record AccumulatorUse(Site site, boolean all, List<Name> names) {}
