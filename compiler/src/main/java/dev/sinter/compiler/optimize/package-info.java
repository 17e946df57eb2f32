/** Small named rewrites, core to core. Touches only the core and its types. */
@NullMarked
package dev.sinter.compiler.optimize;

import org.jspecify.annotations.NullMarked;
