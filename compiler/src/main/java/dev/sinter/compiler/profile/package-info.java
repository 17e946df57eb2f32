/**
 * The profiler: a pass that adds probes to the core, the meter that they call, and its reports. A stylesheet that is compiled in
 * the ordinary way has no probes, and pays nothing.
 */
@NullMarked
package dev.sinter.compiler.profile;

import org.jspecify.annotations.NullMarked;
