package dev.sinter.compiler.core;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A method of the runtime, as the core calls it. A receiver is the first argument, the run is passed without being
 * mentioned, and the other Java types map to values as the runtime's {@code @Function} says.
 *
 * @param narrower what to call instead when the arguments are known to have narrower types; the first that fits wins
 */
public record Routine(Method method, Type result, List<Overload> narrower) {
    public record Overload(List<Type> parameters, Routine routine) {}

    public Routine(Method method, Type result) {
        this(method, result, List.of());
    }

    /** The public method of a class with this name and number of parameters; there must be exactly one. */
    public static Method find(Class<?> owner, String name, int parameterCount) {
        List<Method> found = Arrays.stream(owner.getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameterCount)
                .filter(method -> !method.isBridge())
                .toList();
        if (found.size() != 1) {
            throw new IllegalStateException(owner.getName() + " has " + found.size() + " methods " + name);
        }
        return found.get(0);
    }

    /** The Java types of the receiver, if there is one, and of the parameters. */
    public List<Class<?>> javaParameters() {
        List<Class<?>> all = new ArrayList<>(List.of(method.getParameterTypes()));
        if (!Modifier.isStatic(method.getModifiers())) {
            all.add(0, method.getDeclaringClass());
        }
        return all;
    }

    @Override
    public String toString() {
        return method.getDeclaringClass().getSimpleName() + "." + method.getName();
    }

    public Routine withResult(Type narrowerResult) {
        return new Routine(method, narrowerResult, narrower);
    }

    /** Adds an overload for arguments of these types. */
    public Routine or(Routine overload, Type... parameters) {
        List<Overload> more = new ArrayList<>(narrower);
        more.add(new Overload(List.of(parameters), overload));
        return new Routine(method, result, List.copyOf(more));
    }
}
