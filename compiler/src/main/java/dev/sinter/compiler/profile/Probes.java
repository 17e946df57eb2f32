package dev.sinter.compiler.profile;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.TypeSwitch;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.LocationTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes each template, function, global variable and key tell the {@link Meter} when it starts and ends. The procedure becomes
 * two: an outer one that notes where the meter is and returns it there, and an inner one with the body. A tail call goes from the
 * inner one to itself, and so is still a loop. This comes after the optimizer, which would move the probes.
 */
public final class Probes {
    private static final Routine MARK =
            new Routine(Routine.find(Meter.class, "mark", 0), Type.opaque(Meter.Mark.class));
    private static final Routine ENTER = new Routine(Routine.find(Meter.class, "enter", 1), Type.EMPTY);
    private static final Routine LEAVE = new Routine(Routine.find(Meter.class, "leave", 1), Type.EMPTY);

    private static final List<String> FAMILIES = List.of("rule", "template", "function", "global", "key");

    private final Procedure procedure;
    private final Location at;
    private final String inner;

    private Probes(Procedure procedure) {
        this.procedure = procedure;
        this.at = procedure.at();
        this.inner = procedure.name() + "-probed";
    }

    /** A probe has the number of its declaration in the unit's facts. */
    public static Unit addTo(Unit unit) {
        List<LocationTable.Declared> declarations = unit.facts().declarations();
        Map<Location, Integer> numbers = new HashMap<>();
        for (int i = 0; i < declarations.size(); i++) {
            numbers.put(declarations.get(i).start(), i);
        }
        List<Procedure> all = new ArrayList<>();
        for (Procedure procedure : unit.procedures().values()) {
            Integer number = numbers.get(procedure.at());
            if (number != null && holdsBody(procedure, declarations.get(number))) {
                Probes probes = new Probes(procedure);
                all.add(probes.outer());
                all.add(probes.inner(number));
            } else {
                all.add(procedure);
            }
        }
        return Unit.of(all, unit.facts());
    }

    /** The rule of a template that has a name too only calls that. */
    private static boolean holdsBody(Procedure procedure, LocationTable.Declared declared) {
        boolean onlyCalls =
                procedure.name().startsWith("rule") && declared.verb().equals("invoked");
        return !onlyCalls && FAMILIES.stream().anyMatch(procedure.name()::startsWith);
    }

    private Procedure outer() {
        List<Variable> parameters = new Renaming().rename(procedure.parameters());
        Variable mark = new Variable("mark");
        Variable result = new Variable("result");
        Term call = new Invoke(at, inner, Terms.refs(at, parameters));
        Term leave = new Call(at, LEAVE, List.of(new Ref(at, mark)));
        Term body = procedure.writes()
                ? new Items(at, List.of(call, leave))
                : new Let(at, result, call, new Do(at, leave, new Ref(at, result)));
        return new Procedure(
                at,
                procedure.name(),
                parameters,
                procedure.writes(),
                new Let(at, mark, new Call(at, MARK, List.of()), body));
    }

    private Procedure inner(int number) {
        Term enter = new Call(at, ENTER, List.of(Terms.integer(at, number)));
        return new Procedure(
                at,
                inner,
                procedure.parameters(),
                procedure.writes(),
                new Do(at, enter, withTailCalls(procedure.body())));
    }

    private Term withTailCalls(Term term) {
        if (term instanceof Invoke invoke && invoke.procedure().equals(procedure.name())) {
            return new Invoke(invoke.at(), inner, invoke.arguments());
        }
        List<Term> operands = Operands.of(term);
        boolean branches = term instanceof Let
                || term instanceof Do
                || term instanceof If
                || term instanceof TypeSwitch
                || term instanceof ParameterOr;
        if (branches) {
            return Operands.map(term, operand -> operand == operands.get(0) ? operand : withTailCalls(operand));
        } else if (term instanceof Items && procedure.writes() && !operands.isEmpty()) {
            return Operands.map(
                    term, operand -> operand == operands.get(operands.size() - 1) ? withTailCalls(operand) : operand);
        }
        return term;
    }
}
