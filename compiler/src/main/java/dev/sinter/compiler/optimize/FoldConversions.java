package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.value.DoubleValue;
import java.util.Set;

/** Drops a conversion of a value that is converted already, and converts a literal at once. */
final class FoldConversions implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(StringOf.class, NumberOf.class, First.class, Atomize.class, Call.class, DeepCopy.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof StringOf string) {
            return string(string, types);
        } else if (term instanceof NumberOf number) {
            return number(number, types);
        } else if (term instanceof First first && types.of(first.input()).isAtMostOne()) {
            return first.input();
        } else if (term instanceof Atomize atomize && !types.of(atomize.item()).mayHave(Type.NODES)) {
            return atomize.item();
        } else if (term instanceof Call call && Primitive.ATOMIZABLE.isCalledBy(call)) {
            return types.of(call.arguments().get(0)).mayHave(Type.FUNCTIONS)
                    ? term
                    : call.arguments().get(0);
        } else if (term instanceof Call call && Primitive.NODE_SET.isCalledBy(call)) {
            return types.of(call.arguments().get(0)).isOnly(Type.NODES)
                    ? call.arguments().get(0)
                    : term;
        } else if (term instanceof Call call && Primitive.COMPATIBLE_OPERAND.isCalledBy(call)) {
            return types.of(call).mayHave(Type.OTHERS)
                    ? term
                    : new NumberOf(call.at(), call.arguments().get(0));
        } else if (term instanceof DeepCopy copy
                && copy.plain()
                && types.of(copy.input()).isOne(Type.ATOMICS)) {
            return new Text(copy.at(), new StringOf(copy.at(), copy.input(), true), false);
        }
        return term;
    }

    private static Term string(StringOf string, Typing types) {
        Term input = withoutNeedlessSteps(string.input());
        if (types.of(input).equals(Type.STRING)) {
            return input;
        } else if (input instanceof Literal literal) {
            return Terms.string(
                    string.at(),
                    string.plain()
                            ? ItemValues.plainString(literal.value())
                            : literal.value().string());
        }
        return input == string.input() ? string : new StringOf(string.at(), input, string.plain());
    }

    private static Term number(NumberOf number, Typing types) {
        Term input = withoutNeedlessSteps(number.input());
        if (types.of(input).equals(Type.DOUBLE)) {
            return input;
        } else if (input instanceof Literal literal) {
            return new Literal(number.at(), DoubleValue.of(literal.value().number()));
        } else if (input instanceof StringOf string && survivesAsText(string, types.of(string.input()))) {
            return new NumberOf(number.at(), string.input());
        }
        return input == number.input() ? number : new NumberOf(number.at(), input);
    }

    /** Not so a double, which may be infinite or a negative zero. */
    private static boolean survivesAsText(StringOf string, Type input) {
        return input.isOnly(Type.NODES | Type.STRINGS | Type.UNTYPED | Type.INTS)
                || (!string.plain() && input.isOnly(Type.DOUBLES));
    }

    /** Both conversions take the first item and atomize it themselves. */
    private static Term withoutNeedlessSteps(Term input) {
        if (input instanceof First first) {
            return first.input();
        } else if (input instanceof Atomize atomize) {
            return atomize.item();
        } else if (input instanceof Call call && Primitive.UNTYPED.isCalledBy(call)) {
            return call.arguments().get(0);
        }
        return Terms.unatomized(input);
    }
}
