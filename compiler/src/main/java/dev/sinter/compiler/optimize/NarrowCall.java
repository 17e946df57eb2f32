package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls the first of a routine's narrower overloads that the arguments are known to fit. */
final class NarrowCall implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Call.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof Call call) {
            for (Routine.Overload overload : call.routine().narrower()) {
                List<Term> arguments = fitted(call.arguments(), overload.parameters(), types);
                if (arguments != null) {
                    return new Call(call.at(), overload.routine(), arguments);
                }
            }
        }
        return term;
    }

    /** An overload that takes nodes gets them before they are atomized. */
    private static @Nullable List<Term> fitted(List<Term> arguments, List<Type> parameters, Typing types) {
        List<Term> fitted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Type parameter = parameters.get(i);
            Term argument = parameter.isOnly(Type.NODES) ? unatomized(arguments.get(i), types) : arguments.get(i);
            if (parameter.opaque() == null && !types.of(argument).isWithin(parameter)) {
                return null;
            }
            fitted.add(argument);
        }
        return fitted;
    }

    private static Term unatomized(Term term, Typing types) {
        Term nodes = Terms.unatomized(term);
        return types.of(nodes).isOnly(Type.UNTYPED_NODES) ? nodes : term;
    }
}
