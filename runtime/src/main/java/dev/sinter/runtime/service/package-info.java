/** How the runtime finds the compiler, which it does not depend on. Builds on the public API. */
@NullMarked
package dev.sinter.runtime.service;

import org.jspecify.annotations.NullMarked;
