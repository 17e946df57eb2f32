package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.error.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * Lowers {@code xsl:iterate} as a plain loop. Its parameters are in an object that the last instruction of a turn may
 * change, so the loop takes no stack, and an {@code xsl:try} around that instruction ends with the turn.
 */
final class Iterations {
    /** A parameter's slot stands for it in every turn, and so has the type of all its values. */
    private record Parameter(Binding binding, Variable slot, Variable current) {}

    private record Loop(Term state, List<Parameter> parameters) {}

    private final Lowering lowering;

    /** Those around what is being lowered, innermost first. */
    private final Deque<Loop> loops = new ArrayDeque<>();

    Iterations(Lowering lowering) {
        this.lowering = lowering;
    }

    Term iterate(Instruction.Iterate iterate, Scope scope) {
        Location at = iterate.site().location();
        List<Variable> slots = new ArrayList<>();
        iterate.parameters()
                .forEach(binding -> slots.add(new Variable(binding.name().local())));
        return Terms.let(Primitive.ITERATION.call(at, initial(iterate, slots, 0, scope)), state -> {
            Focus focus = Focus.full();
            Term turn = withParameters(
                    iterate,
                    state,
                    slots,
                    scope.withFocus(at, focus).asCurrent(),
                    inner -> lowering.instructions.lower(at, iterate.body(), inner));
            Term completion = withParameters(
                    iterate,
                    state,
                    slots,
                    scope.withoutFocus(),
                    inner -> lowering.instructions.lower(at, iterate.onCompletion(), inner));
            Term input = lowering.expressions.lower(iterate.select(), scope);
            return Terms.items(
                    at, List.of(new For(at, focus, input, unlessBroken(state, turn)), unlessBroken(state, completion)));
        });
    }

    private static Term unlessBroken(Term state, Term body) {
        return Terms.isEmpty(body)
                ? body
                : new If(body.at(), Primitive.IS_BROKEN.call(body.at(), state), Terms.empty(body.at()), body);
    }

    /** The list of the first turn, from one parameter on. A default may read those before it. */
    private Term initial(Instruction.Iterate iterate, List<Variable> slots, int index, Scope scope) {
        Location at = iterate.site().location();
        if (index == slots.size()) {
            return Primitive.NO_PARAMETERS.call(at);
        }
        Binding binding = iterate.parameters().get(index);
        Variable variable = new Variable(binding.name().local());
        Term rest = initial(iterate, slots, index + 1, scope.with(binding.name(), variable));
        return new Let(
                at,
                variable,
                lowering.variables.value(binding, "XTTE0600", scope),
                new WithParameter(at, rest, slots.get(index), index, new Ref(at, variable)));
    }

    private Term withParameters(
            Instruction.Iterate iterate, Term state, List<Variable> slots, Scope scope, Function<Scope, Term> body) {
        Location at = state.at();
        List<Parameter> parameters = new ArrayList<>();
        Scope inner = scope;
        for (Binding binding : iterate.parameters()) {
            Variable current = new Variable(binding.name().local());
            parameters.add(new Parameter(binding, slots.get(parameters.size()), current));
            inner = inner.with(binding.name(), current);
        }
        loops.push(new Loop(state, parameters));
        Term bound = body.apply(inner);
        loops.pop();
        for (int i = 0; i < parameters.size() && !Terms.isEmpty(bound); i++) {
            Term list = Primitive.ITERATION_PARAMETERS.call(at, state);
            bound = new Let(at, parameters.get(i).current, Terms.present(list, slots.get(i), i), bound);
        }
        return bound;
    }

    Term next(Instruction.NextIteration next, Scope scope) {
        Location at = next.site().location();
        Loop loop = loops.element();
        Term list = Primitive.NO_PARAMETERS.call(at);
        for (int i = 0; i < loop.parameters.size(); i++) {
            Parameter parameter = loop.parameters.get(i);
            Term value = next.arguments().stream()
                    .filter(argument -> argument.name().equals(parameter.binding.name()))
                    .map(argument -> Variables.converted(
                            lowering.variables.value(argument, "XTTE0570", scope), parameter.binding, "XTTE0590"))
                    .findFirst()
                    .orElse(new Ref(at, parameter.current));
            list = new WithParameter(at, list, parameter.slot, i, value);
        }
        return Primitive.NEXT_ITERATION.call(at, loop.state, list);
    }

    Term leave(Instruction.Break leave, Scope scope) {
        Location at = leave.site().location();
        Term value = lowering.instructions.lower(at, leave.value(), scope);
        return Terms.items(at, List.of(value, Primitive.BREAK.call(at, loops.element().state)));
    }
}
