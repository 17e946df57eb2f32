package dev.sinter.compiler.emit;

import dev.sinter.error.Location;
import dev.sinter.runtime.exec.LocationTable;
import dev.sinter.runtime.exec.Program;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** One class that is being generated. */
final class ClassFile {
    private final String name;
    private final String systemId;
    private final ClassWriter writer = new RuntimeClassWriter();
    private final Constants constants = new Constants(this);
    private final LocationTable locations = new LocationTable();

    /** The name has slashes. The system id is of the module to which line numbers refer. */
    ClassFile(String name, Class<?> superclass, String systemId) {
        this.name = name;
        this.systemId = systemId;
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
        writer.visit(Opcodes.V17, access, name, null, Member.nameOf(superclass), null);
        String source = new Location(systemId, 0, 0).toString();
        writer.visitSource(source.substring(0, Math.min(source.length(), Code.LONGEST_CONSTANT)), null);
    }

    String name() {
        return name;
    }

    String binaryName() {
        return name.replace('/', '.');
    }

    String systemId() {
        return systemId;
    }

    Constants constants() {
        return constants;
    }

    LocationTable locations() {
        return locations;
    }

    Code method(int access, String methodName, String descriptor) {
        locations.startMethod(methodName);
        return new Code(this, writer.visitMethod(access, methodName, descriptor, null, null));
    }

    Code staticMethod(Member member) {
        return method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, member.name(), member.descriptor());
    }

    /** It is written while other methods are, so it has no part in the location table. */
    Code initializer() {
        return new Code(this, writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null));
    }

    void constantField(String fieldName, Class<?> javaType) {
        int access = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
        writer.visitField(access, fieldName, javaType.descriptorString(), null, null)
                .visitEnd();
    }

    /** Adds this class, and any that hold more of its constants, by their binary names. */
    void finishInto(Map<String, byte[]> classes) {
        constants.finishInto(classes);
        writer.visitEnd();
        classes.put(binaryName(), writer.toByteArray());
    }

    /** Only classes of the runtime and the JDK meet in a frame. */
    private static final class RuntimeClassWriter extends ClassWriter {
        RuntimeClassWriter() {
            super(COMPUTE_FRAMES);
            // The budget of a method bounds the work, but nested handlers pass ASM's own limit.
            setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
        }

        @Override
        protected ClassLoader getClassLoader() {
            return Program.class.getClassLoader();
        }
    }
}
