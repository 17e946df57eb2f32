package dev.sinter.compiler.emit;

import org.objectweb.asm.Opcodes;

/** A local variable of the JVM. */
record Local(Code code, Class<?> javaType, int slot) implements Operand {
    @Override
    public void push() {
        code.variable(Opcodes.ILOAD, this);
    }

    void set(Operand value) {
        value.push();
        pop();
    }

    /** Takes the value on top of the stack. */
    void pop() {
        code.variable(Opcodes.ISTORE, this);
    }
}
