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

    public Procedure withBody(Term newBody) {
        return newBody == body ? this : new Procedure(at, name, parameters, writes, newBody);
    }
}
