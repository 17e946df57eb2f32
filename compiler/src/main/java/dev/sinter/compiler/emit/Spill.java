package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.Parameters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A method takes at most 255 slots of arguments, and a piece of a split procedure takes its variables as arguments. So
 * where very many parameters and variables are in scope, the last ones are kept in one list, the kind that holds template
 * parameters.
 */
final class Spill {
    /** Each takes at most two slots. */
    private static final int MOST_IN_SCOPE = 100;

    /** Where a variable is in the list. The slot has its type. */
    private record Place(Variable slot, int number) {}

    private final Unit unit;
    private final Map<Variable, Place> spilled = new HashMap<>();

    private Spill(Unit unit) {
        this.unit = unit;
    }

    static Unit apply(Unit unit) {
        if (unit.procedures().values().stream()
                .allMatch(procedure -> procedure.parameters().size() + nesting(procedure.body()) <= MOST_IN_SCOPE)) {
            return unit;
        }
        return Unit.of(
                unit.procedures().values().stream()
                        .map(procedure -> new Spill(unit).spill(procedure))
                        .toList(),
                unit.facts());
    }

    private static int nesting(Term term) {
        int[] deepest = {0};
        Operands.forEach(term, operand -> deepest[0] = Math.max(deepest[0], nesting(operand)));
        return deepest[0] + Operands.bound(term).size();
    }

    private Procedure spill(Procedure procedure) {
        Location at = procedure.at();
        List<Variable> all = procedure.parameters();
        if (all.size() <= MOST_IN_SCOPE) {
            return procedure.withBody(spill(procedure.body(), all.size(), Primitive.NO_PARAMETERS.call(at)));
        }
        all.subList(MOST_IN_SCOPE, all.size()).forEach(parameter -> place(parameter, parameter));
        Variable rest = new Variable("rest", Type.opaque(Parameters.class));
        List<Variable> kept = new ArrayList<>(all.subList(0, MOST_IN_SCOPE));
        kept.add(rest);
        Term body = spill(procedure.body(), MOST_IN_SCOPE, new Ref(at, rest));
        return new Procedure(at, procedure.name(), kept, procedure.writes(), body);
    }

    private Term spill(Term term, int inScope, Term list) {
        Place place = term instanceof Ref ref ? spilled.get(ref.variable()) : null;
        if (place != null) {
            return Terms.present(list, place.slot, place.number);
        }
        if (term instanceof Let let && inScope >= MOST_IN_SCOPE) {
            Term longer = with(list, let.variable(), spill(let.value(), inScope, list));
            return Terms.let(longer, inner -> spill(let.body(), inScope, inner));
        }
        // Each form that binds variables has two operands, and binds them in the second.
        List<Variable> bound = Operands.bound(term);
        int[] seen = {0};
        Term done = Operands.map(
                term,
                operand -> seen[0]++ == 0 || bound.isEmpty()
                        ? spill(operand, inScope, list)
                        : within(bound, operand, inScope, list));
        return done instanceof Invoke call && call.arguments().size() > MOST_IN_SCOPE ? bundled(call) : done;
    }

    private Term within(List<Variable> bound, Term body, int inScope, Term list) {
        if (inScope < MOST_IN_SCOPE) {
            return spill(body, inScope + bound.size(), list);
        }
        Term longer = list;
        for (Variable variable : bound) {
            longer = with(longer, variable, new Ref(body.at(), variable));
        }
        return Terms.let(longer, inner -> spill(body, inScope, inner));
    }

    private Term with(Term list, Variable variable, Term value) {
        Place place = place(variable, new Variable(variable.name()));
        return new WithParameter(value.at(), list, place.slot, place.number, value);
    }

    private Place place(Variable variable, Variable slot) {
        Place place = new Place(slot, spilled.size());
        spilled.put(variable, place);
        return place;
    }

    private Term bundled(Invoke call) {
        List<Variable> parameters = unit.procedure(call.procedure()).parameters();
        Term rest = Primitive.NO_PARAMETERS.call(call.at());
        for (int i = MOST_IN_SCOPE; i < parameters.size(); i++) {
            rest = new WithParameter(
                    call.at(),
                    rest,
                    parameters.get(i),
                    i - MOST_IN_SCOPE,
                    call.arguments().get(i));
        }
        List<Term> arguments = new ArrayList<>(call.arguments().subList(0, MOST_IN_SCOPE));
        arguments.add(rest);
        return new Invoke(call.at(), call.procedure(), arguments);
    }
}
