/** Times Sinter beside its peers, through JAXP, on results that are known to be right. */
@NullMarked
package dev.sinter.benchmarks;

import org.jspecify.annotations.NullMarked;
