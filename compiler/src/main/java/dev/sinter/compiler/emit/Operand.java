package dev.sinter.compiler.emit;

/** Straight-line code that leaves one JVM value on the stack. */
interface Operand {
    void push();
}
