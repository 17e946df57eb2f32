/** Formats the numbers of {@code xsl:number} (XSLT 3.0, 12.2 and 12.4). Generated code does the counting. */
@NullMarked
package dev.sinter.runtime.exec.numbering;

import org.jspecify.annotations.NullMarked;
