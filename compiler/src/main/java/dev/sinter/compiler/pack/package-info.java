/** Puts generated classes where they can run: in a class loader, or in a folder. Touches only the runtime. */
@NullMarked
package dev.sinter.compiler.pack;

import org.jspecify.annotations.NullMarked;
