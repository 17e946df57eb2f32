/** Turns bytes and events into trees, resolves URIs, and holds the access policy. Builds on trees and values. */
@NullMarked
package dev.sinter.runtime.input;

import org.jspecify.annotations.NullMarked;
