/** The Maven plugin: thin mojos over {@code dev.sinter.compiler}. */
@NullMarked
package dev.sinter.maven;

import org.jspecify.annotations.NullMarked;
