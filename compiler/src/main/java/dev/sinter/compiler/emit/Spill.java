package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.error.Location;
import java.util.HashMap;
import java.util.Map;

/**
 * A piece of a split procedure takes its variables as arguments, and the JVM allows only so many. So where variables
 * nest very deeply, the inner ones are kept in one list, the kind that holds template parameters.
 */
final class Spill {
    private static final int MOST_NESTED = 80;

    private final Typing types;
    private final Map<Variable, Integer> spilled = new HashMap<>();

    private Spill(Typing types) {
        this.types = types;
    }

    static Unit apply(Unit unit) {
        if (unit.procedures().values().stream().allMatch(procedure -> nesting(procedure.body()) <= MOST_NESTED)) {
            return unit;
        }
        Signatures signatures = Signatures.of(unit);
        return unit.mapBodies(procedure -> {
            Typing types = signatures.typing(procedure);
            return new Spill(types).spill(procedure.body(), 0, Primitive.NO_PARAMETERS.call(procedure.at()));
        });
    }

    private static int nesting(Term term) {
        int[] deepest = {0};
        Operands.forEach(term, operand -> deepest[0] = Math.max(deepest[0], nesting(operand)));
        return term instanceof Let ? deepest[0] + 1 : deepest[0];
    }

    private Term spill(Term term, int depth, Term list) {
        Location at = term.at();
        if (term instanceof Ref ref && spilled.containsKey(ref.variable())) {
            return Terms.present(list, ref.variable(), spilled.get(ref.variable()));
        }
        if (term instanceof Let let
                && depth >= MOST_NESTED
                && types.of(let.variable()).opaque() == null) {
            int number = spilled.size();
            spilled.put(let.variable(), number);
            Term longer = new WithParameter(at, list, let.variable(), number, spill(let.value(), depth, list));
            return Terms.let(longer, inner -> spill(let.body(), depth, inner));
        }
        return Operands.map(term, operand -> spill(operand, term instanceof Let ? depth + 1 : depth, list));
    }
}
