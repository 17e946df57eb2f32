package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.error.Location;
import dev.sinter.runtime.functions.AggregateFunctions;
import dev.sinter.runtime.functions.EqualityFunctions;
import dev.sinter.runtime.functions.LegacyFunctions;
import dev.sinter.runtime.value.Operator;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Translates {@code sum} and its kin: the function is applied to a batch of values at a time, and to its own result. */
final class Totals {
    private final Translation translation;

    Totals(Translation translation) {
        this.translation = translation;
    }

    static boolean adds(Call call) {
        Method method = call.routine().method();
        return method.getDeclaringClass() == AggregateFunctions.class
                || (method.getDeclaringClass() == LegacyFunctions.class
                        && method.getName().equals("sum"))
                || (method.getDeclaringClass() == EqualityFunctions.class
                        && method.getName().equals("distinctValues"));
    }

    Term translate(Call call) {
        Location at = call.at();
        int index = call.arguments().get(0) instanceof Constant ? 1 : 0;
        List<Term> arguments = new ArrayList<>();
        for (Term argument : call.arguments()) {
            arguments.add(
                    translation.translate(argument, Need.ITSELF, arguments.size() == index ? Sink.LOOPED : Sink.HELD));
        }
        Term input = arguments.get(index);
        String name = call.routine().method().getName();
        boolean isLegacy = call.routine().method().getDeclaringClass() == LegacyFunctions.class;
        return Terms.let(Primitive.TOTAL.call(at), total -> {
            Term values = Primitive.TOTAL_VALUES.call(at, total);
            arguments.set(index, values);
            Term partial = name.equals("avg")
                    ? Primitive.SUM.call(at, values, Terms.empty(at))
                    : name.equals("sumOfNodes")
                            ? new Call(
                                    at,
                                    Primitive.SUM
                                            .routine()
                                            .withResult(call.routine().result()),
                                    List.of(values, Terms.integer(at, 0)))
                            : new Call(at, call.routine(), arguments);
            // A node would keep its window in memory.
            Term adding = Terms.forEach(
                    input,
                    item -> new If(
                            at,
                            Primitive.TOTAL_ADD.call(
                                    at,
                                    total,
                                    isLegacy
                                                    && translation
                                                            .types
                                                            .of(call.arguments().get(0))
                                                            .isOnly(Type.NODES)
                                            ? new NumberOf(at, item)
                                            : new Atomize(at, item)),
                            Primitive.TOTAL_REPLACE.call(at, total, partial),
                            Terms.empty(at)));
            return new Do(
                    at,
                    adding,
                    name.equals("avg")
                            ? Terms.forEach(
                                    partial,
                                    sum -> new Calculate(at, Operator.DIV, sum, Primitive.TOTAL_COUNT.call(at, total)))
                            : partial);
        });
    }
}
