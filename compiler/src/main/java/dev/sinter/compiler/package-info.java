/** Public: {@link dev.sinter.compiler.StylesheetCompiler}. The packages below this one are its phases, and no API. */
@NullMarked
package dev.sinter.compiler;

import org.jspecify.annotations.NullMarked;
