package dev.sinter.compiler.emit;

import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.runtime.translet.Layout;
import java.lang.invoke.MethodType;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The class by which user code names a compiled stylesheet. It uses only public API, so it serves every later release, and
 * amounts to:
 *
 * <pre>{@code
 * public final class Invoice {
 *     private static Stylesheet loaded;
 *     private final Transformation transformation = stylesheet().newTransformation();
 *
 *     public static synchronized Stylesheet stylesheet() {
 *         if (loaded == null) {
 *             loaded = Stylesheet.load(Invoice.class.getClassLoader(), "Invoice");
 *         }
 *         return loaded;
 *     }
 *
 *     public Invoice setCopies(long value) {
 *         transformation.parameter("copies", value);
 *         return this;
 *     }
 *
 *     public Transformation transformation() {
 *         return transformation;
 *     }
 * }
 * }</pre>
 */
public final class EntryClass {
    /** One class holds only so much. Any other parameter is set by its name, on the transformation. */
    private static final int MOST_SETTERS = 10_000;

    private static final int LONGEST_NAME = 10_000;

    private static final String LOADED = "loaded";
    private static final String HELD = "transformation";
    private static final String STYLESHEET = Stylesheet.class.descriptorString();
    private static final String TRANSFORMATION = Transformation.class.descriptorString();

    /**
     * The method for one stylesheet parameter.
     *
     * @param title follows "set" in the method's name
     * @param isMany whether it takes a collection of the type
     * @param asText whether it passes on the text of its {@code long}
     */
    public record Setter(String parameter, String title, Class<?> type, boolean isMany, boolean asText) {}

    private final String self;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    private EntryClass(String className) {
        self = className.replace('.', '/');
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
                self,
                null,
                "java/lang/Object",
                null);
    }

    /** Of parameters whose names would give one method, all but the first in alphabetical order get underscores after it. */
    public static byte[] generate(String className, List<Setter> setters) {
        EntryClass entry = new EntryClass(className);
        entry.stylesheet(className);
        entry.transformation();
        Set<String> taken = new HashSet<>();
        List<Setter> fitting = setters.stream()
                .filter(setter -> setter.parameter.length() <= LONGEST_NAME)
                .sorted(Comparator.comparing(Setter::parameter))
                .limit(MOST_SETTERS)
                .toList();
        for (Setter setter : fitting) {
            String name = "set" + setter.title;
            while (!taken.add(name)) {
                name += "_";
            }
            entry.setter(name, setter);
        }
        return entry.finish();
    }

    /**
     * A class whose initializer exports its package to the runtime, which only code of the same module can do. It spares
     * the user's {@code module-info} an {@code exports}.
     */
    public static byte[] exports(String className) {
        EntryClass exports = new EntryClass(className + Layout.EXPORTS_SUFFIX);
        MethodVisitor code = exports.method(Opcodes.ACC_STATIC, "<clinit>", "()V", null);
        code.visitLdcInsn(Type.getObjectType(exports.self));
        call(code, Member.method(Class.class, "getModule"));
        code.visitLdcInsn(className.substring(0, Math.max(className.lastIndexOf('.'), 0)));
        code.visitLdcInsn(Type.getType(Stylesheet.class));
        call(code, Member.method(Class.class, "getModule"));
        call(code, Member.method(Module.class, "addExports", String.class, Module.class));
        end(code, Opcodes.RETURN);
        return exports.finish();
    }

    private void stylesheet(String className) {
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, LOADED, STYLESHEET, null, null)
                .visitEnd();
        MethodVisitor code = method(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED,
                "stylesheet",
                "()" + STYLESHEET,
                null);
        Label loaded = new Label();
        code.visitFieldInsn(Opcodes.GETSTATIC, self, LOADED, STYLESHEET);
        code.visitJumpInsn(Opcodes.IFNONNULL, loaded);
        code.visitLdcInsn(Type.getObjectType(self));
        call(code, Member.method(Class.class, "getClassLoader"));
        code.visitLdcInsn(className);
        call(code, Member.method(Stylesheet.class, "load", ClassLoader.class, String.class));
        code.visitFieldInsn(Opcodes.PUTSTATIC, self, LOADED, STYLESHEET);
        code.visitLabel(loaded);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.visitFieldInsn(Opcodes.GETSTATIC, self, LOADED, STYLESHEET);
        end(code, Opcodes.ARETURN);
    }

    private void transformation() {
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, HELD, TRANSFORMATION, null, null)
                .visitEnd();
        MethodVisitor constructor = method(Opcodes.ACC_PUBLIC, "<init>", "()V", null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        call(constructor, Member.constructor(Object.class));
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        call(constructor, Member.generated(self, "stylesheet", Stylesheet.class, List.of()));
        call(constructor, Member.method(Stylesheet.class, "newTransformation"));
        constructor.visitFieldInsn(Opcodes.PUTFIELD, self, HELD, TRANSFORMATION);
        end(constructor, Opcodes.RETURN);

        MethodVisitor getter = method(Opcodes.ACC_PUBLIC, HELD, "()" + TRANSFORMATION, null);
        getter.visitVarInsn(Opcodes.ALOAD, 0);
        getter.visitFieldInsn(Opcodes.GETFIELD, self, HELD, TRANSFORMATION);
        end(getter, Opcodes.ARETURN);
    }

    private void setter(String name, Setter setter) {
        Class<?> boxed = MethodType.methodType(setter.type).wrap().returnType();
        Class<?> taken = setter.isMany ? Collection.class : setter.type;
        String result = ")L" + self + ";";
        String generic = setter.isMany ? "(Ljava/util/Collection<+" + boxed.descriptorString() + ">;" + result : null;
        MethodVisitor code = method(Opcodes.ACC_PUBLIC, name, "(" + taken.descriptorString() + result, generic);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitFieldInsn(Opcodes.GETFIELD, self, HELD, TRANSFORMATION);
        code.visitLdcInsn(setter.parameter);
        code.visitVarInsn(Type.getType(taken).getOpcode(Opcodes.ILOAD), 1);
        if (taken.isPrimitive()) {
            call(code, Member.method(setter.asText ? String.class : boxed, "valueOf", taken));
        }
        call(code, Member.method(Transformation.class, "parameter", String.class, Object.class));
        code.visitVarInsn(Opcodes.ALOAD, 0);
        end(code, Opcodes.ARETURN);
    }

    private MethodVisitor method(int access, String name, String descriptor, @Nullable String generic) {
        MethodVisitor code = writer.visitMethod(access, name, descriptor, generic, null);
        code.visitCode();
        return code;
    }

    private static void call(MethodVisitor code, Member member) {
        code.visitMethodInsn(member.opcode(), member.owner(), member.name(), member.descriptor(), false);
    }

    private static void end(MethodVisitor code, int returnOpcode) {
        code.visitInsn(returnOpcode);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    private byte[] finish() {
        writer.visitEnd();
        return writer.toByteArray();
    }
}
