package dev.sinter.compiler.core;

import dev.sinter.error.Location;
import java.util.List;

/**
 * A template, a mode, a function or the like. Its name is unique, and fit to name a JVM method.
 *
 * @param writes whether it pushes its result to an output, rather than returning it
 */
public record Procedure(Location at, String name, List<Variable> parameters, boolean writes, Term body) {
    /** Starts the name of each procedure that chooses a template rule. */
    public static final String MODE = "mode";

    public boolean isMode() {
        return name.startsWith(MODE);
    }

    /** Whether its result is asked for only once in a run, as that of a global variable is. */
    public boolean runsOnce() {
        return name.startsWith("global_")
                || name.equals(Entry.EVALUATE_GLOBAL.procedure())
                || name.equals(Entry.STREAM.procedure());
    }

    public Procedure withBody(Term newBody) {
        return newBody == body ? this : new Procedure(at, name, parameters, writes, newBody);
    }
}
