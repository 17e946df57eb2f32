package dev.sinter.compiler.emit;

import dev.sinter.error.Location;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The body of one method: a typed layer over ASM, so that no translator counts slots or chooses opcodes by type. */
final class Code {
    /** A character takes at most 3 bytes of the 65,535 that a string constant may have. */
    static final int LONGEST_CONSTANT = 20_000;

    private static final int LAST_LINE = 0xFFFF;

    private static final org.objectweb.asm.Type REFERENCE = org.objectweb.asm.Type.getType(Object.class);

    private final ClassFile owner;
    private final MethodVisitor method;
    private int nextSlot;
    private @Nullable Location location;

    Code(ClassFile owner, MethodVisitor method) {
        this.owner = owner;
        this.method = method;
        method.visitCode();
    }

    void end() {
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    // Locals; the first ones that are asked for are the parameters.

    Local local(Class<?> javaType) {
        Local local = new Local(this, javaType, nextSlot);
        nextSlot += asmType(javaType).getSize();
        return local;
    }

    Local local(Class<?> javaType, Operand initial) {
        Local local = local(javaType);
        local.set(initial);
        return local;
    }

    /** Emits statements whose locals are free again afterwards. */
    void scoped(Runnable statements) {
        int mark = nextSlot;
        statements.run();
        nextSlot = mark;
    }

    void variable(int intOpcode, Local local) {
        method.visitVarInsn(asmType(local.javaType()).getOpcode(intOpcode), local.slot());
    }

    void increment(Local counter, int amount) {
        method.visitIincInsn(counter.slot(), amount);
    }

    // Operands

    Operand integer(int value) {
        return () -> {
            if (value >= -1 && value <= 5) {
                method.visitInsn(Opcodes.ICONST_0 + value);
            } else if (value == (short) value) {
                method.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
            } else {
                method.visitLdcInsn(value);
            }
        };
    }

    Operand bool(boolean value) {
        return integer(value ? 1 : 0);
    }

    /** A {@code long} or a {@code double}. */
    Operand number(Number value) {
        return () -> method.visitLdcInsn(value);
    }

    Operand string(@Nullable String value) {
        if (value == null) {
            return apply(Opcodes.ACONST_NULL);
        }
        return value.length() <= LONGEST_CONSTANT ? () -> method.visitLdcInsn(value) : constant(value);
    }

    /** Null, false or 0. */
    Operand zero(Class<?> javaType) {
        int wide = javaType == long.class ? Opcodes.LCONST_0 : javaType == double.class ? Opcodes.DCONST_0 : 0;
        return apply(wide != 0 ? wide : javaType.isPrimitive() ? Opcodes.ICONST_0 : Opcodes.ACONST_NULL);
    }

    Operand ownClass() {
        return () -> method.visitLdcInsn(org.objectweb.asm.Type.getObjectType(owner.name()));
    }

    /** An object that is made once, when the class loads. */
    Operand constant(Object value) {
        return () -> owner.constants().operand(this, value).push();
    }

    Operand staticField(Class<?> holder, String name) {
        return () -> field(Opcodes.GETSTATIC, Member.nameOf(holder), name, holder);
    }

    void field(int opcode, String holder, String name, Class<?> javaType) {
        method.visitFieldInsn(opcode, holder, name, javaType.descriptorString());
    }

    /** An instruction that has no argument of its own. */
    Operand apply(int opcode, Operand... operands) {
        return () -> {
            pushAll(operands);
            method.visitInsn(opcode);
        };
    }

    Operand cast(Class<?> javaType, Operand operand) {
        return () -> {
            operand.push();
            method.visitTypeInsn(Opcodes.CHECKCAST, Member.nameOf(javaType));
        };
    }

    Operand call(Member member, Operand... arguments) {
        return () -> {
            pushAll(arguments);
            invoke(member);
        };
    }

    /** A call that can fail, and whose fault is then reported at a place in the stylesheet. */
    Operand call(Location at, Member member, Operand... arguments) {
        return () -> {
            pushAll(arguments);
            mark(at);
            invoke(member);
        };
    }

    Operand create(Member constructor, Operand... arguments) {
        return () -> {
            method.visitTypeInsn(Opcodes.NEW, constructor.owner());
            method.visitInsn(Opcodes.DUP);
            call(constructor, arguments).push();
        };
    }

    Operand array(Class<?> elementType, List<Operand> elements) {
        return () -> {
            integer(elements.size()).push();
            method.visitTypeInsn(Opcodes.ANEWARRAY, Member.nameOf(elementType));
            for (int i = 0; i < elements.size(); i++) {
                method.visitInsn(Opcodes.DUP);
                apply(Opcodes.AASTORE, integer(i), elements.get(i)).push();
            }
        };
    }

    // Statements

    /** Calls a method that returns nothing. */
    void run(Member member, Operand... arguments) {
        call(member, arguments).push();
    }

    void run(Location at, Member member, Operand... arguments) {
        call(at, member, arguments).push();
    }

    void returns(Class<?> javaType, Operand value) {
        apply(asmType(javaType).getOpcode(Opcodes.IRETURN), value).push();
    }

    void returns() {
        method.visitInsn(Opcodes.RETURN);
    }

    void place(Label label) {
        method.visitLabel(label);
    }

    Label here() {
        Label label = new Label();
        place(label);
        return label;
    }

    void jump(Label target) {
        method.visitJumpInsn(Opcodes.GOTO, target);
    }

    /** Jumps if the condition of an {@code IF} opcode is as {@code sense} says. */
    void jumpIf(int opcode, boolean sense, Label target, Operand... operands) {
        pushAll(operands);
        // The conditions come in pairs of opposites, of which the first has an odd opcode, but for null.
        int opposite = opcode >= Opcodes.IFNULL ? opcode ^ 1 : opcode % 2 == 1 ? opcode + 1 : opcode - 1;
        method.visitJumpInsn(sense ? opcode : opposite, target);
    }

    /** A {@code tableswitch}, unless the keys are so sparse that a {@code lookupswitch} is much smaller. */
    void jumpBy(Operand key, SortedMap<Integer, Label> targets, Label otherwise) {
        key.push();
        int range = targets.isEmpty() ? 0 : targets.lastKey() - targets.firstKey() + 1;
        if (range > 0 && range <= 4 * targets.size() + 8) {
            Label[] table = new Label[range];
            Arrays.setAll(table, i -> targets.getOrDefault(targets.firstKey() + i, otherwise));
            method.visitTableSwitchInsn(targets.firstKey(), targets.lastKey(), otherwise, table);
        } else {
            int[] keys = targets.keySet().stream().mapToInt(Integer::intValue).toArray();
            method.visitLookupSwitchInsn(otherwise, keys, targets.values().toArray(Label[]::new));
        }
    }

    /** Emits a statement, and a handler that gets what it throws of one class. */
    void guard(Runnable statement, Class<?> thrown, Consumer<Operand> handler) {
        Label start = here();
        statement.run();
        Label end = here();
        Label done = new Label();
        jump(done);
        Label caught = here();
        Local exception = local(thrown);
        exception.pop();
        handler.accept(exception);
        place(done);
        method.visitTryCatchBlock(start, end, caught, Member.nameOf(thrown));
    }

    private void invoke(Member member) {
        boolean onInterface = member.opcode() == Opcodes.INVOKEINTERFACE;
        method.visitMethodInsn(member.opcode(), member.owner(), member.name(), member.descriptor(), onInterface);
    }

    private void mark(Location at) {
        if (!at.equals(location)) {
            location = at;
            Label label = here();
            owner.locations().add(label.getOffset(), at);
            if (at.line() > 0 && at.line() <= LAST_LINE && at.systemId().equals(owner.systemId())) {
                method.visitLineNumber(at.line(), label);
            }
        }
    }

    private static void pushAll(Operand... operands) {
        for (Operand operand : operands) {
            operand.push();
        }
    }

    /** Only its size and its opcodes matter, which all references share. */
    private static org.objectweb.asm.Type asmType(Class<?> javaType) {
        return javaType.isPrimitive() ? org.objectweb.asm.Type.getType(javaType) : REFERENCE;
    }
}
