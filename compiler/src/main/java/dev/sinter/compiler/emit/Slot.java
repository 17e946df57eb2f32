package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Type;
import java.util.List;

/** The locals that hold one value. */
record Slot(Shape shape, List<Local> locals) {
    static Slot allocate(Code code, Type type) {
        return allocate(code, Shape.of(type), type);
    }

    static Slot allocate(Code code, Shape shape, Type type) {
        return new Slot(shape, shape.parts(type).stream().map(code::local).toList());
    }

    Value value() {
        return new Value(shape, List.copyOf(locals), true);
    }

    /** Stores a value that has this slot's shape. */
    void set(Value value) {
        for (int i = 0; i < locals.size(); i++) {
            locals.get(i).set(value.parts().get(i));
        }
    }

    /** Takes the parts on top of the stack. */
    void pop() {
        for (int i = locals.size() - 1; i >= 0; i--) {
            locals.get(i).pop();
        }
    }
}
