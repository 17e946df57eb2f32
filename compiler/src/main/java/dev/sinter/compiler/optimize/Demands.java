package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.infer.Typing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Finds what is asked of each value, through all the variables and parameters that it passes. */
final class Demands {
    /** Its string, with numbers as XPath 1.0 writes them; or its number. */
    static final int TEXT = 1;

    /** Its string, with numbers as XPath 3.1 writes them. */
    static final int TYPED_TEXT = 2;

    /** Its typed value, for a comparison. */
    static final int COMPARED = 4;

    static final int TRUTH = 8;

    /** Anything at all. */
    static final int ITSELF = 16;

    /** No demand: it shares a variable with doubles. */
    static final int AMONG_DOUBLES = 32;

    private final Unit unit;

    /** By {@link Variable}, or by a procedure's name for its result. */
    private final Map<Object, Integer> demands = new HashMap<>();

    private final Map<Object, List<Term>> sources = new HashMap<>();
    private final IdentityHashMap<Term, Integer> onTerms = new IdentityHashMap<>();

    Demands(Unit unit, Signatures signatures) {
        this.unit = unit;
        for (Procedure procedure : unit.procedures().values()) {
            Typing types = signatures.typing(procedure);
            procedure.parameters().forEach(parameter -> noteDoubles(parameter, types));
            source(procedure.name(), procedure.body());
            if (procedure.writes()) {
                demand(procedure.name(), ITSELF);
            }
            Operands.walk(procedure.body(), term -> constrain(term, types));
        }
    }

    int on(Term term) {
        return onTerms.getOrDefault(term, 0);
    }

    /** Notes what a term asks of those operands that are not its own result. */
    private void constrain(Term term, Typing types) {
        if (term instanceof Let let) {
            noteDoubles(let.variable(), types);
            source(let.variable(), let.value());
        } else if (term instanceof For loop) {
            source(loop.focus().item(), loop.input());
        } else if (term instanceof Filter filter) {
            source(filter.focus().item(), filter.input());
            ask(filter.test(), TRUTH);
        } else if (term instanceof Invoke invoke) {
            List<Variable> parameters = unit.procedure(invoke.procedure()).parameters();
            for (int i = 0; i < parameters.size(); i++) {
                source(parameters.get(i), invoke.arguments().get(i));
            }
        } else if (term instanceof WithParameter with) {
            noteDoubles(with.slot(), types);
            source(with.slot(), with.value());
        } else if (term instanceof If choice) {
            ask(choice.test(), TRUTH);
        } else if (term instanceof StringOf string) {
            ask(string.input(), string.plain() ? TEXT : TYPED_TEXT);
        } else if (term instanceof NumberOf number) {
            ask(number.input(), TEXT);
        } else if (term instanceof Compare compare && compare.rules() == Rules.COMPATIBLE) {
            ask(compare.left(), types.of(compare.right()).mayHave(Type.BOOLEANS) ? COMPARED | TRUTH : COMPARED);
            ask(compare.right(), types.of(compare.left()).mayHave(Type.BOOLEANS) ? COMPARED | TRUTH : COMPARED);
        } else if (term instanceof Compare compare
                && isPlainNumber(types.of(compare.left()).union(types.of(compare.right())))) {
            Operands.forEach(term, operand -> ask(operand, COMPARED));
        } else if (!(term instanceof Exists
                || term instanceof Count
                || term instanceof First
                || term instanceof ParameterOr)) {
            Operands.forEach(term, operand -> ask(operand, ITSELF));
        }
    }

    private static boolean isPlainNumber(Type type) {
        return type.isOnly(Type.INTS | Type.DOUBLES);
    }

    private void noteDoubles(Variable variable, Typing types) {
        Type type = types.of(variable);
        if (type.mayHave(Type.DOUBLES)) {
            demand(variable, AMONG_DOUBLES);
        }
    }

    private void source(Object key, Term value) {
        sources.computeIfAbsent(key, first -> new ArrayList<>(1)).add(value);
        ask(value, demands.getOrDefault(key, 0));
    }

    private void demand(Object key, int more) {
        int known = demands.getOrDefault(key, 0);
        if ((known | more) != known) {
            demands.put(key, known | more);
            sources.getOrDefault(key, List.of()).forEach(value -> ask(value, more));
        }
    }

    /** Passes a demand on to wherever the term's items come from. */
    private void ask(Term term, int demand) {
        if (demand == 0) {
            return;
        }
        if (term instanceof Ref ref) {
            demand(ref.variable(), demand);
        } else if (term instanceof Global global) {
            demand(global.procedure(), demand);
        } else if (term instanceof Invoke invoke) {
            demand(invoke.procedure(), demand);
        } else if (term instanceof ParameterOr parameter) {
            demand(parameter.slot(), demand);
            ask(parameter.otherwise(), demand);
        } else if (term instanceof If choice) {
            ask(choice.then(), demand);
            ask(choice.otherwise(), demand);
        } else if (term instanceof Let let) {
            ask(let.body(), demand);
        } else if (term instanceof For loop) {
            ask(loop.body(), demand);
        } else if (term instanceof Filter filter) {
            ask(filter.input(), demand);
        } else if (term instanceof First first) {
            ask(first.input(), demand);
        } else {
            onTerms.merge(term, demand, (a, b) -> a | b);
        }
    }
}
