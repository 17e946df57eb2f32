package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Any named template can start a run, without a focus and with its default parameters. Those rare calls would blur the
 * types of the common ones, so they get their own copies of what they reach, unless that would be a lot of code.
 */
final class SeparateInitialTemplates {
    private static final int MOST_TERMS = 20_000;
    private static final String SUFFIX = "$initial";

    private final Unit unit;
    private final Set<String> reached = new LinkedHashSet<>();
    private int terms;

    private SeparateInitialTemplates(Unit unit) {
        this.unit = unit;
    }

    static Unit apply(Unit unit) {
        SeparateInitialTemplates pass = new SeparateInitialTemplates(unit);
        Procedure entry = unit.procedure(Entry.CALL_TEMPLATE.procedure());
        pass.reach(entry);
        if (pass.terms > MOST_TERMS) {
            return unit;
        }
        List<Procedure> all = new ArrayList<>(unit.procedures().values());
        all.set(all.indexOf(entry), entry.withBody(pass.redirected(entry.body())));
        pass.reached.forEach(name -> all.add(pass.copy(unit.procedure(name))));
        return Unit.of(all, unit.facts());
    }

    private void reach(Procedure procedure) {
        Operands.walk(procedure.body(), term -> {
            terms++;
            // A mode gets the same from every caller: one node.
            if (term instanceof Invoke invoke
                    && terms <= MOST_TERMS
                    && !unit.procedure(invoke.procedure()).isMode()
                    && reached.add(invoke.procedure())) {
                reach(unit.procedure(invoke.procedure()));
            }
        });
    }

    private Procedure copy(Procedure procedure) {
        Renaming renaming = new Renaming();
        List<Variable> parameters = renaming.rename(procedure.parameters());
        Term body = redirected(renaming.copy(procedure.body()));
        return new Procedure(procedure.at(), procedure.name() + SUFFIX, parameters, procedure.writes(), body);
    }

    private Term redirected(Term term) {
        Term rebuilt = Operands.map(term, this::redirected);
        return rebuilt instanceof Invoke invoke && reached.contains(invoke.procedure())
                ? new Invoke(invoke.at(), invoke.procedure() + SUFFIX, invoke.arguments())
                : rebuilt;
    }
}
