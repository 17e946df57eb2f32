package dev.sinter.compiler.emit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;

/** A method or a constructor that generated code calls. Those of the runtime are checked against the real class. */
record Member(int opcode, String owner, String name, String descriptor) {
    static Member method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return of(owner.getMethod(name, parameters));
        } catch (NoSuchMethodException missing) {
            throw new IllegalStateException(missing);
        }
    }

    static Member of(Method method) {
        Class<?> owner = method.getDeclaringClass();
        int opcode = Modifier.isStatic(method.getModifiers())
                ? Opcodes.INVOKESTATIC
                : owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        return new Member(opcode, nameOf(owner), method.getName(), org.objectweb.asm.Type.getMethodDescriptor(method));
    }

    static Member constructor(Class<?> owner, Class<?>... parameters) {
        try {
            String descriptor =
                    org.objectweb.asm.Type.getConstructorDescriptor(owner.getDeclaredConstructor(parameters));
            return new Member(Opcodes.INVOKESPECIAL, nameOf(owner), "<init>", descriptor);
        } catch (NoSuchMethodException missing) {
            throw new IllegalStateException(missing);
        }
    }

    static Member generated(String owner, String name, Class<?> result, List<Class<?>> parameters) {
        return new Member(Opcodes.INVOKESTATIC, owner, name, descriptor(result, parameters));
    }

    static String descriptor(Class<?> result, List<Class<?>> parameters) {
        return parameters.stream().map(Class::descriptorString).collect(Collectors.joining("", "(", ")"))
                + result.descriptorString();
    }

    static String nameOf(Class<?> type) {
        return org.objectweb.asm.Type.getInternalName(type);
    }
}
