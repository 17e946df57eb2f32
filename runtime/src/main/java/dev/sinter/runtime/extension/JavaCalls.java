package dev.sinter.runtime.extension;

import dev.sinter.Value;
import dev.sinter.runtime.exec.PublicValues;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.JavaObject;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.NodeList;

/** What generated code calls around a Java method that was chosen at compile time, and in the place of one that was not. */
public final class JavaCalls {
    static final String FAILED = "XTDE1420";

    private static final Set<Class<?>> ATOMIC = Set.of(
            String.class, Boolean.class, Double.class, Float.class, Long.class, Integer.class, Short.class, Byte.class);

    private JavaCalls() {}

    public static @Nullable Object argument(Run run, Sequence value, Class<?> type, boolean isCompatible) {
        return new JavaArguments(run, isCompatible).convert(value, type);
    }

    /** With {@code keepsObjects}, only strings, booleans, primitive numbers and nodes convert, so that a list stays a list. */
    public static Sequence result(@Nullable Object java, Run run, boolean keepsObjects) {
        if (java instanceof Character) {
            return StringValue.of(java.toString());
        }
        boolean converts = !keepsObjects
                || java == null
                || ATOMIC.contains(java.getClass())
                || java instanceof Value
                || java instanceof dev.sinter.Document
                || java instanceof org.w3c.dom.Node
                || java instanceof NodeList;
        return converts ? PublicValues.get().fromJava(java, run) : JavaObject.live(Objects.requireNonNull(java));
    }

    /** What to throw for what a call has thrown. */
    public static Throwable failure(Throwable thrown, String name) {
        return thrown instanceof Fault || thrown instanceof VirtualMachineError
                ? thrown
                : new Fault(FAILED, name + " failed: " + thrown, thrown);
    }

    public static Object defaultObject(Run run, Class<?> type) throws Throwable {
        Object known = run.extensionState().get(type);
        if (known == null) {
            try {
                known = type.getConstructor().newInstance();
            } catch (InvocationTargetException wrapper) {
                throw Objects.requireNonNull(wrapper.getCause());
            }
            run.extensionState().put(type, known);
        }
        return known;
    }

    /** Chooses a method by the arguments, and calls it. Without an owner, it is a method of the first argument. */
    public static @Nullable Object choose(
            Run run, @Nullable Class<?> owner, String name, boolean isCompatible, Sequence[] values) throws Throwable {
        JavaArguments conversion = new JavaArguments(run, isCompatible);
        List<@Nullable Class<?>> kinds = new ArrayList<>();
        for (Sequence value : values) {
            kinds.add(conversion.kindOf(value));
        }
        Class<?> type = owner != null
                ? owner
                : kinds.get(0) == NodeList.class ? String.class : Objects.requireNonNull(kinds.get(0));
        JavaMember member = (JavaMember) run.extensionState()
                .computeIfAbsent(
                        List.of(type, owner == null, name, kinds),
                        unknown -> Overloads.best(
                                owner == null
                                        ? JavaMember.ofInstance(type, name, values.length)
                                        : JavaMember.of(type, name, values.length),
                                kinds));
        if (member == null) {
            throw new Fault(FAILED, type.getName() + " has no public method " + name + " for these arguments");
        }
        List<Class<?>> parameters = member.parameters();
        List<@Nullable Object> arguments = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            arguments.add(conversion.convert(values[i], parameters.get(i)));
        }
        Object receiver = member.takesReceiver()
                ? arguments.remove(0)
                : member.usesDefaultObject() ? defaultObject(run, type) : null;
        try {
            return member.executable() instanceof Method method
                    ? method.invoke(receiver, arguments.toArray())
                    : ((Constructor<?>) member.executable()).newInstance(arguments.toArray());
        } catch (InvocationTargetException wrapper) {
            throw Objects.requireNonNull(wrapper.getCause());
        }
    }

    /** Stands for a call in the core; the emitter puts a bridge to the Java method in its place. */
    @SuppressWarnings("DoNotCallSuggester")
    public static Sequence unbridged(Run run) {
        throw new IllegalStateException("a Java call has no bridge");
    }

    /** Reads a value, so that the calls which make it do happen. */
    public static void evaluated(Sequence value) {}
}
