/** Sorting (XSLT 3.0, 13). Generated code evaluates the keys; this package orders the items. It uses only values and trees. */
@NullMarked
package dev.sinter.runtime.exec.sort;

import org.jspecify.annotations.NullMarked;
