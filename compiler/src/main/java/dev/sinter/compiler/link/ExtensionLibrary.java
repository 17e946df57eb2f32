package dev.sinter.compiler.link;

import dev.sinter.Document;
import dev.sinter.ExtensionElement;
import dev.sinter.ExtensionFunction;
import dev.sinter.Value;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.extension.JavaMember;
import dev.sinter.runtime.service.Extensions;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The Java code that one compilation may call: the methods of its extension classes, and any other if it is allowed. */
public final class ExtensionLibrary {
    public static final ExtensionLibrary NONE = new ExtensionLibrary(Extensions.NONE);

    /** {@code function-available} finds no Java method with more parameters. */
    private static final int MOST_ARGUMENTS = 20;

    /**
     * The methods that a name may mean.
     *
     * @param owner null for a method of the first argument
     * @param isRegistered whether an extension class declares it
     */
    public record Target(@Nullable Class<?> owner, String memberName, List<JavaMember> members, boolean isRegistered) {}

    private final Extensions extensions;
    private final Map<FunctionName, Target> functions = new LinkedHashMap<>();
    private final Map<Name, Target> elements = new LinkedHashMap<>();

    private ExtensionLibrary(Extensions extensions) {
        this.extensions = extensions;
        for (String name : extensions.classes().keySet()) {
            register(extensions.require(name));
        }
    }

    /** It looks for classes with the calling thread's loader too. */
    public static ExtensionLibrary of(Extensions extensions) {
        return extensions.isEmpty() ? NONE : new ExtensionLibrary(extensions.withContextLoader());
    }

    private void register(Class<?> owner) {
        int before = functions.size() + elements.size();
        Method[] methods = owner.getDeclaredMethods();
        Arrays.sort(methods, Comparator.comparing(Method::toString));
        for (Method method : methods) {
            ExtensionFunction function = method.getAnnotation(ExtensionFunction.class);
            ExtensionElement element = method.getAnnotation(ExtensionElement.class);
            if (function != null) {
                put(functions, new FunctionName(nameOf(function.value(), method), method.getParameterCount()), method);
            }
            if (element != null) {
                if (!List.of(Map.class, Document.class, Value.class).containsAll(List.of(method.getParameterTypes()))) {
                    throw unusable(method, "can take only a Map of its attributes, a Document and a Value");
                }
                put(elements, nameOf(element.value(), method), method);
            }
        }
        if (functions.size() + elements.size() == before) {
            throw unusable(owner.getName() + " has no method with @ExtensionFunction or @ExtensionElement");
        }
    }

    private static <K> void put(Map<K, Target> targets, K key, Method method) {
        Class<?> owner = method.getDeclaringClass();
        if (!Modifier.isPublic(owner.getModifiers() & method.getModifiers())
                || !Modifier.isStatic(method.getModifiers())) {
            throw unusable(method, "must be public and static, in a public class");
        }
        Target other = targets.put(
                key, new Target(owner, method.getName(), List.of(new JavaMember(owner, method, false)), true));
        if (other != null) {
            throw unusable(
                    method, "has the same name as " + other.members.get(0).executable());
        }
    }

    private static Name nameOf(String written, Method method) {
        Name name = written.startsWith("{") && written.contains("}") ? Name.ofClark(written) : Name.NONE;
        if (!XmlChars.isNcName(name.local())
                || !StandardFunctions.isExtension(name)
                || name.uri().equals(Name.XSLT_URI)) {
            throw unusable(method, "needs a name like {urn:example}name, in a namespace of its own, not " + written);
        }
        return name;
    }

    private static SinterException unusable(Method method, String problem) {
        return unusable(
                "the extension " + method.getDeclaringClass().getName() + "." + method.getName() + " " + problem);
    }

    private static SinterException unusable(String description) {
        return new SinterException(Extensions.UNUSABLE, description, new Location("", 0, 0));
    }

    public @Nullable Target function(FunctionName function) {
        Target registered = functions.get(function);
        return registered == null && extensions.callsJava() ? JavaNames.target(function, extensions) : registered;
    }

    /** Those of the extension classes. */
    public Set<FunctionName> functions() {
        return functions.keySet();
    }

    /** All with one name, Java's methods too. */
    public List<FunctionName> functionsNamed(Name name) {
        return extensions.isEmpty()
                ? List.of()
                : IntStream.rangeClosed(0, MOST_ARGUMENTS)
                        .mapToObj(arity -> new FunctionName(name, arity))
                        .filter(function -> function(function) != null)
                        .toList();
    }

    public Map<Name, Target> elements() {
        return elements;
    }

    /** What to say after an error about a function that is missing, if it looks like a Java method. */
    public String advice(FunctionName function) {
        if (JavaNames.qualifier(function.name().uri()) == null) {
            return "";
        }
        return extensions.callsJava()
                ? "; the class path has no such public class, or it has no such public method"
                : "; Java calls need --java-calls, withJavaCalls(true), the plugin's javaCalls"
                        + " or JAXP's feature jdk.xml.enableExtensionFunctions";
    }
}
