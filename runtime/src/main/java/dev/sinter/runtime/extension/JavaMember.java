package dev.sinter.runtime.extension;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A public method or constructor, as a function.
 *
 * @param owner the public class through which it is called
 * @param usesDefaultObject whether it is called on the run's one object of that class, as Xalan does where a call gives none
 */
public record JavaMember(Class<?> owner, Executable executable, boolean usesDefaultObject) {
    /** The name by which a stylesheet calls a constructor. */
    public static final String CONSTRUCTOR = "new";

    /** All that a call in a class's namespace may mean, in a fixed order. */
    public static List<JavaMember> of(Class<?> owner, String name, int arity) {
        if (!isAccessible(owner)) {
            return List.of();
        }
        List<JavaMember> members = new ArrayList<>();
        boolean isConcrete = !Modifier.isAbstract(owner.getModifiers());
        boolean hasDefault = false;
        for (Constructor<?> constructor : isConcrete ? owner.getConstructors() : new Constructor<?>[0]) {
            hasDefault |= constructor.getParameterCount() == 0;
            if (name.equals(CONSTRUCTOR)) {
                members.add(new JavaMember(owner, constructor, false));
            }
        }
        for (Method method : owner.getMethods()) {
            if (method.getName().equals(name)) {
                members.add(new JavaMember(owner, method, false));
                if (hasDefault && !Modifier.isStatic(method.getModifiers())) {
                    members.add(new JavaMember(owner, method, true));
                }
            }
        }
        return distinct(members, arity);
    }

    /** The methods of an object, whose own class may be hidden. The arity counts the object. */
    static List<JavaMember> ofInstance(Class<?> actual, String name, int arity) {
        List<JavaMember> members = new ArrayList<>();
        Deque<Class<?>> types = new ArrayDeque<>(List.of(actual));
        while (!types.isEmpty()) {
            Class<?> type = types.remove();
            if (isAccessible(type)) {
                members.addAll(of(type, name, arity));
            } else {
                types.addAll(List.of(type.getInterfaces()));
                types.add(type.getSuperclass() == null ? Object.class : type.getSuperclass());
            }
        }
        members.removeIf(member -> !member.takesReceiver());
        return members;
    }

    private static boolean isAccessible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName());
    }

    /** Of methods that differ only in their results, the one that is no bridge stays. */
    private static List<JavaMember> distinct(List<JavaMember> members, int arity) {
        Map<String, JavaMember> byParameters = new TreeMap<>();
        for (JavaMember member : members) {
            if (member.parameters().size() == arity) {
                byParameters.merge(
                        member.usesDefaultObject + " " + member.takesReceiver() + member.parameters(),
                        member,
                        (first, second) -> first.executable.isSynthetic() ? second : first);
            }
        }
        return List.copyOf(byParameters.values());
    }

    /** Whether the first argument is the object on which it is called. */
    public boolean takesReceiver() {
        return executable instanceof Method && !Modifier.isStatic(executable.getModifiers()) && !usesDefaultObject;
    }

    /** The types of the arguments. */
    public List<Class<?>> parameters() {
        List<Class<?>> types = new ArrayList<>(List.of(executable.getParameterTypes()));
        if (takesReceiver()) {
            types.add(0, owner);
        }
        return types;
    }

    public Class<?> result() {
        return executable instanceof Method method ? method.getReturnType() : owner;
    }
}
