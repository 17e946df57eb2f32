/** Parses XPath 3.1 and what is built of it: patterns, value templates and the signatures of built-in functions. */
@NullMarked
package dev.sinter.compiler.syntax.xpath;

import org.jspecify.annotations.NullMarked;
