package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Tells when two terms are the same but for their places and the variables that they bind. */
final class Likeness {
    private final Function<Variable, Object> free;
    private final Map<Variable, Integer> bound = new HashMap<>();
    private final List<Object> parts = new ArrayList<>();

    private Likeness(Function<Variable, Object> free) {
        this.free = free;
    }

    /** An object that equals that of a like term. Forms that this does not know are like no other. */
    static Object of(Term term, Function<Variable, Object> free) {
        Likeness likeness = new Likeness(free);
        Operands.walk(term, likeness::add);
        return likeness.parts;
    }

    private void add(Term term) {
        Operands.bound(term).forEach(variable -> bound.put(variable, bound.size()));
        parts.add(term.getClass());
        parts.add(details(term));
    }

    private Object details(Term term) {
        if (term instanceof Ref ref) {
            Integer number = bound.get(ref.variable());
            return number != null ? number : free.apply(ref.variable());
        } else if (term instanceof Step step) {
            return List.of(step.axis(), step.tests());
        } else if (term instanceof For loop) {
            return List.of(loop.focus().position() == null, loop.focus().size() == null);
        } else if (term instanceof Filter filter) {
            return List.of(filter.focus().position() == null, filter.focus().size() == null);
        } else if (term instanceof Call call) {
            return call.routine().method();
        } else if (term instanceof StringOf string) {
            return string.plain();
        } else if (term instanceof Global global) {
            return global.index();
        } else if (term instanceof Compare compare && compare.rules() == Rules.VALUE) {
            return compare.relation();
        } else if (Terms.literalString(term) != null) {
            return ((Literal) term).value().string();
        }
        boolean isPlain = term instanceof Let
                || term instanceof First
                || term instanceof Exists
                || term instanceof Count
                || term instanceof DocumentOrder
                || term instanceof Atomize;
        return isPlain ? "" : new Object();
    }
}
