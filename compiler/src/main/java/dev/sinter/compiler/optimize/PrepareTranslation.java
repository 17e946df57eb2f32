package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.functions.StringFunctions;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;

/** {@code translate(S, 'from', 'to')} looks its characters up in a table, which is made once. */
final class PrepareTranslation implements Rewrite {
    private static final Method TRANSLATE = Routine.find(StringFunctions.class, "translate", 3);

    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Call.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof Call call && call.routine().method().equals(TRANSLATE)) {
            List<Term> arguments = call.arguments();
            if (Terms.literalString(arguments.get(1)) != null && Terms.literalString(arguments.get(2)) != null) {
                Term table = Primitive.TRANSLATION.call(call.at(), arguments.get(1), arguments.get(2));
                return Primitive.TRANSLATE.call(call.at(), table, arguments.get(0));
            }
        }
        return term;
    }
}
