package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.core.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Drops the procedures, parameters and variables on which no result depends, and with them the unused parts of each
 * focus. A value that is never used need not be evaluated (XSLT 3.0, 2.14).
 */
final class DropUnused {
    private final Unit unit;
    private final Set<String> called = new HashSet<>();
    private final Set<Variable> used = new HashSet<>();

    /** For each variable that is not yet known to be used, the terms that give it its value. */
    private final Map<Variable, List<Term>> waiting = new HashMap<>();

    /** The procedures that lose a parameter. */
    private final Set<String> narrowed = new HashSet<>();

    private final Deque<Term> pending = new ArrayDeque<>();
    private final Consumer<Term> marking = this::mark;
    private final UnaryOperator<Term> sweeping = this::swept;

    private DropUnused(Unit unit) {
        this.unit = unit;
    }

    static Unit apply(Unit unit) {
        DropUnused pass = new DropUnused(unit);
        for (Entry entry : Entry.values()) {
            pass.call(entry.procedure());
            unit.procedure(entry.procedure()).parameters().forEach(pass::use);
        }
        while (!pass.pending.isEmpty()) {
            pass.mark(pass.pending.pop());
        }
        for (Procedure procedure : unit.procedures().values()) {
            if (!pass.used.containsAll(procedure.parameters())) {
                pass.narrowed.add(procedure.name());
            }
        }
        List<Procedure> kept = unit.procedures().values().stream()
                .filter(procedure -> pass.called.contains(procedure.name()))
                .toList();
        return Unit.of(Workers.map(unit, kept, pass::swept), unit.facts());
    }

    private void mark(Term term) {
        if (term instanceof Ref ref) {
            use(ref.variable());
        } else if (term instanceof Let let) {
            give(let.variable(), let.value());
            mark(let.body());
        } else if (term instanceof Invoke invoke) {
            call(invoke.procedure());
            List<Variable> parameters = unit.procedure(invoke.procedure()).parameters();
            for (int i = 0; i < parameters.size(); i++) {
                give(parameters.get(i), invoke.arguments().get(i));
            }
        } else if (term instanceof WithParameter with) {
            give(with.slot(), with.value());
            mark(with.list());
        } else if (term instanceof Global global) {
            call(global.procedure());
        } else {
            if (term instanceof ParameterOr parameter) {
                use(parameter.slot());
            }
            Operands.forEach(term, marking);
        }
    }

    private void call(String procedure) {
        if (called.add(procedure)) {
            pending.push(unit.procedure(procedure).body());
        }
    }

    private void give(Variable variable, Term value) {
        if (value instanceof Term.Literal) {
            return;
        }
        if (used.contains(variable)) {
            pending.push(value);
        } else {
            waiting.computeIfAbsent(variable, first -> new ArrayList<>(1)).add(value);
        }
    }

    private void use(Variable variable) {
        if (used.add(variable)) {
            pending.addAll(waiting.getOrDefault(variable, List.of()));
        }
    }

    private Procedure swept(Procedure procedure) {
        List<Variable> parameters =
                procedure.parameters().stream().filter(used::contains).toList();
        Term body = swept(procedure.body());
        return parameters.size() == procedure.parameters().size()
                ? procedure.withBody(body)
                : new Procedure(procedure.at(), procedure.name(), parameters, procedure.writes(), body);
    }

    private Term swept(Term term) {
        if (term instanceof Ref) {
            return term;
        } else if (term instanceof Let let && !used.contains(let.variable())) {
            return swept(let.body());
        } else if (term instanceof WithParameter with && !used.contains(with.slot())) {
            return swept(with.list());
        } else if (term instanceof Invoke invoke && narrowed.contains(invoke.procedure())) {
            List<Variable> parameters = unit.procedure(invoke.procedure()).parameters();
            List<Term> arguments = new ArrayList<>();
            for (int i = 0; i < parameters.size(); i++) {
                if (used.contains(parameters.get(i))) {
                    arguments.add(swept(invoke.arguments().get(i)));
                }
            }
            return new Invoke(invoke.at(), invoke.procedure(), arguments);
        } else if (term instanceof For loop && hasUnused(loop.focus())) {
            return new For(loop.at(), swept(loop.focus()), swept(loop.input()), swept(loop.body()));
        } else if (term instanceof Filter filter && hasUnused(filter.focus())) {
            return new Filter(filter.at(), swept(filter.focus()), swept(filter.input()), swept(filter.test()));
        }
        return Operands.map(term, sweeping);
    }

    private boolean hasUnused(Focus focus) {
        return focus.isPositional()
                && !used.containsAll(
                        focus.variables().subList(1, focus.variables().size()));
    }

    private Focus swept(Focus focus) {
        return new Focus(
                focus.item(),
                used.contains(focus.position()) ? focus.position() : null,
                used.contains(focus.size()) ? focus.size() : null);
    }
}
