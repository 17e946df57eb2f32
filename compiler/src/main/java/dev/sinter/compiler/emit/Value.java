package dev.sinter.compiler.emit;

import java.util.List;

/**
 * The result of a term, in one part or, for a node, in two.
 *
 * @param isStable whether the parts are locals or constants, which may be pushed many times; others exactly once
 */
record Value(Shape shape, List<Operand> parts, boolean isStable) {
    static Value once(Shape shape, Operand operand) {
        return new Value(shape, List.of(operand), false);
    }

    static Value stable(Shape shape, Operand... parts) {
        return new Value(shape, List.of(parts), true);
    }

    Value as(Shape other) {
        return new Value(other, parts, isStable);
    }

    Operand operand() {
        return parts.get(0);
    }

    Operand tree() {
        return parts.get(0);
    }

    Operand index() {
        return parts.get(1);
    }

    /** Pushes all parts, for a call that takes them side by side. */
    Operand spread() {
        return () -> parts.forEach(Operand::push);
    }
}
