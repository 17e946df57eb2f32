package dev.sinter.runtime.service;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The Java code that a stylesheet may call. Two are equal if they give the same compiled code, wherever the classes come from.
 *
 * @param classes by the name of each extension class, the signatures that compiled code may depend on
 * @param loaders where classes are looked for that Sinter's own loader lacks
 */
public record Extensions(Map<String, String> classes, boolean callsJava, List<ClassLoader> loaders) {
    public static final Extensions NONE = new Extensions(Map.of(), false, List.of());

    /** The error code for an extension class that is missing or wrongly declared. */
    public static final String UNUSABLE = "SNTR0006";

    public boolean isEmpty() {
        return classes.isEmpty() && !callsJava;
    }

    public Extensions withJavaCalls(boolean enabled) {
        return new Extensions(classes, enabled, loaders);
    }

    public Extensions withClass(Class<?> extension) {
        Set<String> signatures = new TreeSet<>();
        for (Method method : extension.getDeclaredMethods()) {
            if (method.getAnnotations().length > 0) {
                signatures.add(Arrays.toString(method.getAnnotations()) + method);
            }
        }
        Map<String, String> more = new TreeMap<>(classes);
        more.put(extension.getName(), signatures.toString());
        return new Extensions(more, callsJava, loaders).withLoader(extension.getClassLoader());
    }

    /** As {@link #withClass}, for one that the loaders or the thread's own have. */
    public Extensions withClassNamed(String name) {
        return withClass(withContextLoader().require(name));
    }

    public Extensions withLoader(@Nullable ClassLoader loader) {
        if (loader == null || loaders.contains(loader)) {
            return this;
        }
        List<ClassLoader> more = new ArrayList<>(loaders);
        more.add(loader);
        return new Extensions(classes, callsJava, more);
    }

    public Extensions withContextLoader() {
        return withLoader(Thread.currentThread().getContextClassLoader());
    }

    public Class<?> require(String name) {
        Class<?> found = find(name);
        if (found == null) {
            throw new SinterException(
                    UNUSABLE, "the class path has no extension class " + name, new Location("", 0, 0));
        }
        return found;
    }

    /** The class is not initialized. */
    public @Nullable Class<?> find(String name) {
        Class<?> found = find(name, Extensions.class.getClassLoader());
        for (int i = 0; found == null && i < loaders.size(); i++) {
            found = find(name, loaders.get(i));
        }
        return found;
    }

    private static @Nullable Class<?> find(String name, @Nullable ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | NoClassDefFoundError missing) {
            return null;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extensions that && callsJava == that.callsJava && classes.equals(that.classes);
    }

    @Override
    public int hashCode() {
        return classes.hashCode() + Boolean.hashCode(callsJava);
    }

    @Override
    public String toString() {
        return classes + (callsJava ? " and Java calls" : "");
    }
}
