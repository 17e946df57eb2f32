package dev.sinter.compiler.core;

import java.util.List;
import java.util.stream.Collectors;

/** The value of a constant that a pure routine makes from other constants. */
public record Precomputed(Routine routine, List<Object> arguments) {
    @Override
    public String toString() {
        return routine + arguments.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }
}
