/**
 * The abstract syntax of XSLT and XPath: immutable records, with names expanded and abbreviations spelled out. The
 * parsers are in the packages below. Touches only the runtime's values, axes and errors.
 */
@NullMarked
package dev.sinter.compiler.syntax;

import org.jspecify.annotations.NullMarked;
