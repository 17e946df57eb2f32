/** The small language that XSLT and XPath lower to, and its types. Touches only the runtime. */
@NullMarked
package dev.sinter.compiler.core;

import org.jspecify.annotations.NullMarked;
