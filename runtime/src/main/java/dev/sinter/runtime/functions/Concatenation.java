package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.Arrays;

/** {@code fn:concat} as a function item, which may have any arity from 2 up, and so has no declaration. */
final class Concatenation extends FunctionItem {
    private static final RequiredType PART = new RequiredType(AtomicType.ANY_ATOMIC, 0, 1);

    private final int arity;

    Concatenation(int arity) {
        this.arity = arity;
    }

    @Override
    public Name name() {
        return new Name("fn", Name.FUNCTIONS_URI, "concat");
    }

    @Override
    public int arity() {
        return arity;
    }

    @Override
    public FunctionType type() {
        RequiredType[] parameters = new RequiredType[arity];
        Arrays.fill(parameters, PART);
        return new FunctionType(parameters, Options.STRING);
    }

    @Override
    public Sequence call(Sequence... arguments) {
        StringBuilder text = new StringBuilder();
        for (Sequence argument : arguments) {
            text.append(ItemValues.string(PART.convert(argument, "XPTY0004", "an argument of concat()")));
        }
        return StringValue.of(text.toString());
    }
}
