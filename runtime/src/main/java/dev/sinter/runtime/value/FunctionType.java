package dev.sinter.runtime.value;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A function test, or the signature of a function. */
public final class FunctionType implements ItemType {
    /** {@code function(*)}, the only one whose parameters and result mean nothing. */
    public static final FunctionType ANY = new FunctionType(new RequiredType[0], RequiredType.ANY);

    private final RequiredType[] parameters;
    private final RequiredType result;

    /** Takes the array over. */
    public FunctionType(RequiredType[] parameters, RequiredType result) {
        this.parameters = parameters;
        this.result = result;
    }

    static FunctionType of(RequiredType parameter, RequiredType result) {
        return new FunctionType(new RequiredType[] {parameter}, result);
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isAny() {
        return this == ANY;
    }

    public int arity() {
        return parameters.length;
    }

    public RequiredType parameter(int index) {
        return parameters[index];
    }

    public RequiredType[] parameters() {
        return parameters.clone();
    }

    public RequiredType result() {
        return result;
    }

    @Override
    public boolean matches(Item item) {
        return item instanceof FunctionItem function && (isAny() || function.isA(this));
    }

    @Override
    public boolean isSubtypeOf(ItemType other) {
        return other instanceof FunctionType wider
                && (wider.isAny() || (!isAny() && acceptsArgumentsOf(wider) && result.isSubtypeOf(wider.result)));
    }

    boolean acceptsArgumentsOf(FunctionType other) {
        if (arity() != other.arity()) {
            return false;
        }
        for (int i = 0; i < parameters.length; i++) {
            if (!other.parameters[i].isSubtypeOf(parameters[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionType type
                && isAny() == type.isAny()
                && Arrays.equals(parameters, type.parameters)
                && result.equals(type.result);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parameters) * 31 + result.hashCode();
    }

    @Override
    public String toString() {
        if (isAny()) {
            return "function(*)";
        }
        StringJoiner text = new StringJoiner(", ", "function(", ") as " + result);
        for (RequiredType parameter : parameters) {
            text.add(parameter.toString());
        }
        return text.toString();
    }
}
