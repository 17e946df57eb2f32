package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Name;

/** What identifies a function. */
public record FunctionName(Name name, int arity) {
    @Override
    public String toString() {
        return (name.uri().equals(Name.FUNCTIONS_URI) ? name.lexical() : name.toString()) + "#" + arity;
    }
}
