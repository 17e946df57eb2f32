/** XPath's regular expressions (Functions and Operators 3.1, 5.6.1), translated for {@code java.util.regex}. */
@NullMarked
package dev.sinter.runtime.regex;

import org.jspecify.annotations.NullMarked;
