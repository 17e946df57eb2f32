package dev.sinter.compiler.emit;

import dev.sinter.Stylesheet;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The class by which user code names a compiled stylesheet. It uses only public API, and amounts to:
 *
 * <pre>{@code
 * public final class Invoice {
 *     private static Stylesheet loaded;
 *
 *     public static synchronized Stylesheet stylesheet() {
 *         if (loaded == null) {
 *             loaded = Stylesheet.load(Invoice.class.getClassLoader(), "Invoice");
 *         }
 *         return loaded;
 *     }
 * }
 * }</pre>
 */
public final class EntryClass {
    private static final String FIELD = "loaded";
    private static final Type STYLESHEET = Type.getType(Stylesheet.class);
    private static final Type LOADER = Type.getType(ClassLoader.class);

    private EntryClass() {}

    public static byte[] generate(String className) {
        String self = className.replace('.', '/');
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
                self,
                null,
                "java/lang/Object",
                null);
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, FIELD, STYLESHEET.getDescriptor(), null, null)
                .visitEnd();

        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED;
        MethodVisitor code = writer.visitMethod(access, "stylesheet", Type.getMethodDescriptor(STYLESHEET), null, null);
        Label loaded = new Label();
        code.visitCode();
        code.visitFieldInsn(Opcodes.GETSTATIC, self, FIELD, STYLESHEET.getDescriptor());
        code.visitJumpInsn(Opcodes.IFNONNULL, loaded);
        code.visitLdcInsn(Type.getObjectType(self));
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, "java/lang/Class", "getClassLoader", Type.getMethodDescriptor(LOADER), false);
        code.visitLdcInsn(className);
        String load = Type.getMethodDescriptor(STYLESHEET, LOADER, Type.getType(String.class));
        code.visitMethodInsn(Opcodes.INVOKESTATIC, STYLESHEET.getInternalName(), "load", load, false);
        code.visitFieldInsn(Opcodes.PUTSTATIC, self, FIELD, STYLESHEET.getDescriptor());
        code.visitLabel(loaded);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.visitFieldInsn(Opcodes.GETSTATIC, self, FIELD, STYLESHEET.getDescriptor());
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
        code.visitEnd();

        writer.visitEnd();
        return writer.toByteArray();
    }
}
