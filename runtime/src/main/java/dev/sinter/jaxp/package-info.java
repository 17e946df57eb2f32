/** Public: Sinter through {@code javax.xml.transform}. A thin layer over {@code dev.sinter}. */
@NullMarked
package dev.sinter.jaxp;

import org.jspecify.annotations.NullMarked;
