package dev.sinter.compiler.core;

import dev.sinter.runtime.extension.JavaMember;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call of Java code may mean. As a constant, it is the first argument of such a call in the core.
 *
 * @param name as the stylesheet writes it
 * @param owner null for a method of the first argument, whose class only the run knows
 * @param members those of the owner that have the name and the arity
 * @param isCompatible whether every number is a double, as in XPath 1.0
 * @param keepsObjects whether a collection or a date that it returns stays a Java object
 */
public record JavaCall(
        String name,
        @Nullable Class<?> owner,
        String memberName,
        List<JavaMember> members,
        boolean isCompatible,
        boolean keepsObjects) {
    /** The method that such a call names, until the emitter puts a bridge in its place. */
    public static final String PLACEHOLDER = "unbridged";

    @Override
    public String toString() {
        return name;
    }
}
