package dev.sinter.runtime.value;

import org.jspecify.annotations.Nullable;

/** A function under the signature that it was required to have (XPath 3.1, 3.1.5.3). */
final class CoercedFunction extends FunctionItem {
    private final FunctionItem function;
    private final FunctionType type;

    private CoercedFunction(FunctionItem function, FunctionType type) {
        this.function = function;
        this.type = type;
    }

    /** The item itself if it cannot be coerced, or need not be: a function passed down a recursion is wrapped once. */
    static Item of(Item item, FunctionType type) {
        if (!(item instanceof FunctionItem function) || function.arity() != type.arity()) {
            return item;
        }
        FunctionType own = function.type();
        return own.isSubtypeOf(type) && type.isSubtypeOf(own) ? item : new CoercedFunction(function, type);
    }

    @Override
    public @Nullable Name name() {
        return function.name();
    }

    @Override
    public int arity() {
        return type.arity();
    }

    @Override
    public FunctionType type() {
        return type;
    }

    @Override
    public Sequence call(Sequence... arguments) {
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = type.parameter(i).convert(arguments[i], "XPTY0004", "an argument of the function");
        }
        return type.result().convert(function.call(arguments), "XPTY0004", "the result of the function");
    }
}
