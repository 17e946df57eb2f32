package dev.sinter.runtime.functions;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a public static method as a built-in function, with its signature in the words of the specification. A
 * parameter may have a default, as in {@code $text as xs:string? := string(.)}, which gives the function a lower arity
 * too. The compiler converts each argument to its declared type, and then to the method's Java type:
 *
 * <ul>
 *   <li>{@code boolean}, {@code long}, {@code double}: one such value. An integer is clamped to a {@code long}.
 *   <li>{@code String}: at most one atomic value as a string; the empty sequence is the empty string.
 *   <li>{@code Tree, int}: at most one node; the empty sequence is {@code Tree.NO_NODE} with a null tree.
 *   <li>{@code Item} or a subclass: at most one item; the empty sequence is null.
 *   <li>{@code Sequence}: anything.
 * </ul>
 *
 * <p>Results map back the same way, except that an empty {@code String} result is null. Before the arguments, a method
 * may ask for the {@code Run}, and for the call's {@link StaticContext}. A function that does not ask for the run is
 * pure. Several methods may declare one name and arity: the compiler takes the one with the narrowest declared types
 * that the arguments are known to have, so all must agree with the widest.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Function {
    /** The signature. The prefixes {@code fn}, {@code xs}, {@code math}, {@code map}, {@code array} and those of EXSLT are bound. */
    String value();

    /** Whether this takes the place of the standard function where a stylesheet keeps the results of XSLT 1.0. */
    boolean legacy() default false;
}
