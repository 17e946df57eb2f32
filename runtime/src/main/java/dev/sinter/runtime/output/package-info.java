/** Where results are pushed: serializers, temporary trees, strings and sequences. Builds on trees and values. */
@NullMarked
package dev.sinter.runtime.output;

import org.jspecify.annotations.NullMarked;
