package dev.sinter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public static method of a public class an instruction of the stylesheets that are compiled with that class as an
 * extension. Its result converts as {@link Value#of} says, and is copied to the output. Runs on several threads call it at once.
 * The types of its parameters say what it is given:
 *
 * <ul>
 *   <li>{@code Map<String, String>}: the attributes, which are value templates, by <code>{uri}local</code> or {@code local}.
 *   <li>{@link Document}: what the content makes. Without this parameter, the content is not evaluated.
 *   <li>{@link Value}: the context item, if there is one.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ExtensionElement {
    /** Returns the element's name, as <code>{uri}local</code>. */
    String value();
}
