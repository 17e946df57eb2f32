/**
 * XInclude, as a filter of SAX events. The JDK's parser has one too, but knows neither {@code xml:id} nor the scheme
 * {@code xpointer()}, both of which DocBook's authors use.
 */
@NullMarked
package dev.sinter.runtime.xinclude;

import org.jspecify.annotations.NullMarked;
