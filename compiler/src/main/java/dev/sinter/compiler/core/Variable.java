package dev.sinter.compiler.core;

import org.jspecify.annotations.Nullable;

/** A variable is its identity; the name is only for people. */
public final class Variable {
    private static int count;

    /** Asking for an identity hash is slow before the JIT has run. Threads may race for the count, which does no harm. */
    private final int hash = count++ * 0x9E3779B9;

    private final String name;
    private final @Nullable Type declared;

    public Variable(String name) {
        this(name, null);
    }

    /** A declared type is for a parameter whose caller is not generated code. */
    public Variable(String name, @Nullable Type declared) {
        this.name = name;
        this.declared = declared;
    }

    public String name() {
        return name;
    }

    public @Nullable Type declared() {
        return declared;
    }

    @Override
    public String toString() {
        return "$" + name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
