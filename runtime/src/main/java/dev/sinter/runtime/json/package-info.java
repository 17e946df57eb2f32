/** JSON to values and to XML, and XML to JSON (Functions and Operators 3.1, 17.4 and 17.5). */
@NullMarked
package dev.sinter.runtime.json;

import org.jspecify.annotations.NullMarked;
