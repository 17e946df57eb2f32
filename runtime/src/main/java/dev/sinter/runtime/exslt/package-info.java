/** The functions of EXSLT, a class for each module. The compiler looks at one only when a stylesheet names its namespace. */
@NullMarked
package dev.sinter.runtime.exslt;

import org.jspecify.annotations.NullMarked;
