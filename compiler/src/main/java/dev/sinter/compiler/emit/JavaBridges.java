package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.JavaCall;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.extension.JavaCalls;
import dev.sinter.runtime.extension.JavaMember;
import dev.sinter.runtime.extension.Overloads;
import dev.sinter.runtime.value.Sequence;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The class through which a stylesheet calls Java. A bridge converts the arguments, calls one method directly, converts its
 * result, and turns what it throws into a fault. Only where the types leave the method open does the run choose it.
 */
final class JavaBridges {
    private static final Member ARGUMENT =
            Member.method(JavaCalls.class, "argument", Run.class, Sequence.class, Class.class, boolean.class);
    private static final Member RESULT =
            Member.method(JavaCalls.class, "result", Object.class, Run.class, boolean.class);
    private static final Member FAILURE = Member.method(JavaCalls.class, "failure", Throwable.class, String.class);
    private static final Member DEFAULT_OBJECT =
            Member.method(JavaCalls.class, "defaultObject", Run.class, Class.class);
    private static final Member CHOOSE = Member.method(
            JavaCalls.class, "choose", Run.class, Class.class, String.class, boolean.class, Sequence[].class);

    private record Bridge(JavaCall call, @Nullable JavaMember member, int arity) {}

    private final String className;
    private final Map<Bridge, Member> bridges = new LinkedHashMap<>();

    /** The name has slashes. */
    JavaBridges(String className) {
        this.className = className;
    }

    /** A static method that takes the run and a sequence for each argument. */
    Member bridge(JavaCall call, List<Type> arguments) {
        List<@Nullable Class<?>> kinds = new ArrayList<>();
        arguments.forEach(type -> kinds.add(kindOf(type, call.isCompatible())));
        JavaMember member = call.members().size() == 1 ? call.members().get(0) : Overloads.best(call.members(), kinds);
        List<Class<?>> parameters = new ArrayList<>(Collections.nCopies(arguments.size(), Sequence.class));
        parameters.add(0, Run.class);
        return bridges.computeIfAbsent(
                new Bridge(call, member, arguments.size()),
                first -> Member.generated(className, "call" + bridges.size(), Sequence.class, parameters));
    }

    private static @Nullable Class<?> kindOf(Type type, boolean isCompatible) {
        if (type.isOnly(Type.NODES)) {
            return org.w3c.dom.NodeList.class;
        } else if (type.isOne(Type.BOOLEANS)) {
            return Boolean.class;
        } else if (type.isOne(Type.STRINGS)) {
            return String.class;
        } else if (type.isOne(isCompatible ? Type.NUMBERS : Type.DOUBLES | Type.OTHER_NUMBERS)) {
            return Double.class;
        }
        return type.isOne(Type.INTEGERS) ? Long.class : null;
    }

    void addTo(Map<String, byte[]> classes) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
        writer.visit(Opcodes.V17, access, className, null, Member.nameOf(Object.class), null);
        bridges.forEach((bridge, member) -> write(
                bridge,
                writer.visitMethod(
                        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, member.name(), member.descriptor(), null, null)));
        writer.visitEnd();
        classes.put(className.replace('/', '.'), writer.toByteArray());
    }

    private static void write(Bridge bridge, MethodVisitor code) {
        Label start = new Label();
        Label handler = new Label();
        code.visitTryCatchBlock(start, handler, handler, Member.nameOf(Throwable.class));
        code.visitLabel(start);
        if (bridge.member == null) {
            choose(bridge, code);
        } else {
            call(bridge.member, bridge.call.isCompatible(), code);
        }
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitLdcInsn(bridge.call.keepsObjects());
        invoke(RESULT, code);
        code.visitInsn(Opcodes.ARETURN);
        code.visitLabel(handler);
        code.visitLdcInsn(bridge.call.name());
        invoke(FAILURE, code);
        code.visitInsn(Opcodes.ATHROW);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    private static void choose(Bridge bridge, MethodVisitor code) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        pushClass(bridge.call.owner(), code);
        code.visitLdcInsn(bridge.call.memberName());
        code.visitLdcInsn(bridge.call.isCompatible());
        code.visitLdcInsn(bridge.arity);
        code.visitTypeInsn(Opcodes.ANEWARRAY, Member.nameOf(Sequence.class));
        for (int i = 0; i < bridge.arity; i++) {
            code.visitInsn(Opcodes.DUP);
            code.visitLdcInsn(i);
            code.visitVarInsn(Opcodes.ALOAD, i + 1);
            code.visitInsn(Opcodes.AASTORE);
        }
        invoke(CHOOSE, code);
    }

    /** Leaves the result as an object. */
    private static void call(JavaMember member, boolean isCompatible, MethodVisitor code) {
        String owner = Member.nameOf(member.owner());
        if (member.usesDefaultObject()) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            pushClass(member.owner(), code);
            invoke(DEFAULT_OBJECT, code);
            code.visitTypeInsn(Opcodes.CHECKCAST, owner);
        } else if (!(member.executable() instanceof Method)) {
            code.visitTypeInsn(Opcodes.NEW, owner);
            code.visitInsn(Opcodes.DUP);
        }
        List<Class<?>> parameters = member.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Class<?> type = parameters.get(i);
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(Opcodes.ALOAD, i + 1);
            pushClass(type, code);
            code.visitLdcInsn(isCompatible);
            invoke(ARGUMENT, code);
            code.visitTypeInsn(Opcodes.CHECKCAST, Member.nameOf(boxed(type)));
            if (type.isPrimitive()) {
                invoke(Member.method(boxed(type), type.getName() + "Value"), code);
            }
        }
        List<Class<?>> declared = List.of(member.executable().getParameterTypes());
        if (!(member.executable() instanceof Method method)) {
            code.visitMethodInsn(
                    Opcodes.INVOKESPECIAL, owner, "<init>", Member.descriptor(void.class, declared), false);
            return;
        }
        boolean isInterface = member.owner().isInterface();
        int opcode = Modifier.isStatic(method.getModifiers())
                ? Opcodes.INVOKESTATIC
                : isInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        Class<?> result = member.result();
        code.visitMethodInsn(opcode, owner, method.getName(), Member.descriptor(result, declared), isInterface);
        if (result == void.class) {
            code.visitInsn(Opcodes.ACONST_NULL);
        } else if (result.isPrimitive()) {
            invoke(Member.method(boxed(result), "valueOf", result), code);
        }
    }

    private static void pushClass(@Nullable Class<?> type, MethodVisitor code) {
        if (type == null) {
            code.visitInsn(Opcodes.ACONST_NULL);
        } else if (type.isPrimitive()) {
            code.visitFieldInsn(Opcodes.GETSTATIC, Member.nameOf(boxed(type)), "TYPE", Class.class.descriptorString());
        } else {
            code.visitLdcInsn(org.objectweb.asm.Type.getType(type));
        }
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static void invoke(Member member, MethodVisitor code) {
        code.visitMethodInsn(member.opcode(), member.owner(), member.name(), member.descriptor(), false);
    }
}
