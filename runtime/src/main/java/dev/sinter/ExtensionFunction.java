package dev.sinter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public static method of a public class a function of the stylesheets that are compiled with that class as an
 * extension. Arguments convert to the types of its parameters, of which {@link Value} takes anything. Its result converts as
 * {@link Value#of} says. Runs on several threads call it at once.
 *
 * <pre>{@code
 * @ExtensionFunction("{urn:shop}gross")
 * public static double gross(double net) { return net * 1.2; }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ExtensionFunction {
    /** Returns the function's name, as <code>{uri}local</code>. Methods may share one if their numbers of parameters differ. */
    String value();
}
