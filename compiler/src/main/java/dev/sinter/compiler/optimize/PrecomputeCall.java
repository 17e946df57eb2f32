package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Precomputed;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.numbering.Numbering;
import dev.sinter.runtime.exec.sort.SortRule;
import dev.sinter.runtime.functions.DecimalSymbols;
import dev.sinter.runtime.functions.NumberPicture;
import dev.sinter.runtime.functions.Translation;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Name;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pure call that makes a Java object of constants, such as a parsed picture, is made once for all runs. One that
 * fails stays, so that it fails only if it is reached.
 */
final class PrecomputeCall implements Rewrite {
    private static final Set<Class<?>> IMMUTABLE = Set.of(
            Name.class,
            Collation.class,
            SortRule.class,
            Numbering.class,
            DecimalSymbols.class,
            NumberPicture.class,
            Translation.class);

    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Call.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Call call
                && IMMUTABLE.contains(call.routine().method().getReturnType()))) {
            return term;
        }
        List<Object> arguments = new ArrayList<>();
        for (Term argument : call.arguments()) {
            Object value = constantValue(argument);
            if (value == null) {
                return term;
            }
            arguments.add(value);
        }
        Precomputed recipe = new Precomputed(call.routine(), arguments);
        try {
            Object made = evaluate(recipe);
            return new Constant(call.at(), made instanceof Name ? made : recipe);
        } catch (InvocationTargetException failure) {
            return term;
        }
    }

    private static @Nullable Object constantValue(Term term) {
        if (term instanceof Literal literal && literal.value() instanceof BooleanValue truth) {
            return truth.isTrue();
        }
        return term instanceof Constant constant ? constant.value() : Terms.literalString(term);
    }

    private static Object evaluate(Precomputed recipe) throws InvocationTargetException {
        List<Object> arguments = new ArrayList<>();
        for (Object argument : recipe.arguments()) {
            arguments.add(argument instanceof Precomputed inner ? evaluate(inner) : argument);
        }
        Method method = recipe.routine().method();
        Object receiver = Modifier.isStatic(method.getModifiers()) ? null : arguments.remove(0);
        try {
            return method.invoke(receiver, arguments.toArray());
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(method.toString(), impossible);
        }
    }
}
