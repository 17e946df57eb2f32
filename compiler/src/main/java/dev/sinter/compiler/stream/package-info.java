/**
 * Finds where a stylesheet needs only a stretch of its source at a time, and adds the few procedures that walk down the large
 * elements. Those call the ordinary ones for everything that is small. It takes the optimized core and its types.
 */
package dev.sinter.compiler.stream;
