package dev.sinter.compiler.link;

import dev.sinter.runtime.extension.JavaMember;
import dev.sinter.runtime.service.Extensions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a function's name as that of a Java method, in the namespaces of Xalan and the JDK. */
final class JavaNames {
    /** Each may go on with a package or a class. */
    private static final List<String> STEMS = List.of(
            "http://xml.apache.org/xalan/java",
            "http://xml.apache.org/xslt/java",
            "http://xml.apache.org/xalan/xsltc/java",
            "xalan://",
            "java:");

    private JavaNames() {}

    /** The package or the class that a namespace names, which may be empty; null if it is not one of Java's. */
    static @Nullable String qualifier(String uri) {
        for (String stem : STEMS) {
            if (uri.startsWith(stem)) {
                return uri.substring(uri.startsWith("/", stem.length()) ? stem.length() + 1 : stem.length());
            }
        }
        return uri.contains(".") && !uri.contains(":") && !uri.contains("/") ? uri : null;
    }

    /** Null if there is no such class, or it has no such method. */
    static ExtensionLibrary.@Nullable Target target(FunctionName function, Extensions extensions) {
        String qualifier = qualifier(function.name().uri());
        if (qualifier == null) {
            return null;
        }
        String local = function.name().local();
        int dot = local.lastIndexOf('.');
        String member = camelCase(local.substring(dot + 1));
        String className = dot < 0 ? qualifier : (qualifier.isEmpty() ? "" : qualifier + ".") + local.substring(0, dot);
        Class<?> owner = find(className, extensions);
        if (owner != null) {
            List<JavaMember> members = JavaMember.of(owner, member, function.arity());
            return members.isEmpty() ? null : new ExtensionLibrary.Target(owner, member, members, false);
        }
        boolean isOfFirstArgument =
                dot < 0 && function.arity() > 0 && !member.equals(JavaMember.CONSTRUCTOR) && !looksLikeClass(qualifier);
        return isOfFirstArgument ? new ExtensionLibrary.Target(null, member, List.of(), false) : null;
    }

    /** A nested class may be written with a dot, since a name cannot have a dollar sign. */
    private static @Nullable Class<?> find(String name, Extensions extensions) {
        Class<?> found = name.isEmpty() ? null : extensions.find(name);
        int dot = name.lastIndexOf('.');
        return found == null && dot > 0 && looksLikeClass(name.substring(0, dot))
                ? find(name.substring(0, dot) + "$" + name.substring(dot + 1), extensions)
                : found;
    }

    private static boolean looksLikeClass(String name) {
        int start = name.lastIndexOf('.') + 1;
        return start < name.length() && Character.isUpperCase(name.charAt(start));
    }

    /** The JDK reads {@code to-string} as {@code toString}. */
    private static String camelCase(String name) {
        int dash = name.indexOf('-');
        return dash < 0 || dash == name.length() - 1
                ? name
                : camelCase(name.substring(0, dash)
                        + Character.toUpperCase(name.charAt(dash + 1))
                        + name.substring(dash + 2));
    }
}
