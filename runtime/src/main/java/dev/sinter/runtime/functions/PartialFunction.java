package dev.sinter.runtime.functions;

import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.Sequence;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A function with some of its arguments fixed (XPath 3.1, 3.1.5.1). */
final class PartialFunction extends FunctionItem {
    private final FunctionItem function;
    private final Sequence[] fixed;

    /** Where each argument of this function goes among those of the other. */
    private final int[] places;

    private final FunctionType type;

    PartialFunction(FunctionItem function, ArrayItem arguments, String holes) {
        FunctionType whole = function.type();
        this.function = function;
        this.fixed = new Sequence[whole.arity()];
        int[] open = new int[fixed.length];
        RequiredType[] parameters = new RequiredType[fixed.length];
        int arity = 0;
        for (int i = 0; i < fixed.length; i++) {
            if (i < holes.length() && holes.charAt(i) == '?') {
                open[arity] = i;
                parameters[arity++] = whole.parameter(i);
            } else {
                fixed[i] = whole.parameter(i).convert(arguments.member(i), "XPTY0004", "an argument of the function");
            }
        }
        this.places = Arrays.copyOf(open, arity);
        this.type = new FunctionType(Arrays.copyOf(parameters, arity), whole.result());
    }

    @Override
    public @Nullable Name name() {
        return null;
    }

    @Override
    public int arity() {
        return places.length;
    }

    @Override
    public FunctionType type() {
        return type;
    }

    @Override
    public Sequence call(Sequence... arguments) {
        Sequence[] all = fixed.clone();
        for (int i = 0; i < places.length; i++) {
            all[places[i]] = arguments[i];
        }
        return function.call(all);
    }
}
