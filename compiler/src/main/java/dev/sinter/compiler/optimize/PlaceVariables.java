package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates each variable as late as is safe. A copy of a variable or a constant is replaced by that; a value that is
 * read once, and not in a loop, moves to where it is read; any other moves into the one branch that reads it.
 */
final class PlaceVariables {
    private static final class Uses {
        final int loopDepth;
        int count;
        boolean inLoop;

        Uses(int loopDepth) {
            this.loopDepth = loopDepth;
        }
    }

    private final Map<Variable, Uses> uses = new HashMap<>();
    private final Map<Variable, Term> replacements = new HashMap<>();

    private PlaceVariables() {}

    static Term apply(Term body) {
        PlaceVariables pass = new PlaceVariables();
        pass.count(body, 0);
        return pass.uses.isEmpty() && pass.replacements.isEmpty() ? body : pass.placed(body);
    }

    private static boolean isTrivial(Term value) {
        return value instanceof Ref || value instanceof Literal || value instanceof Constant;
    }

    private void count(Term term, int loopDepth) {
        if (term instanceof Ref ref) {
            Uses known = resolved(ref) instanceof Ref original ? uses.get(original.variable()) : null;
            if (known != null) {
                known.count++;
                known.inLoop |= loopDepth > known.loopDepth;
            }
        } else if (term instanceof Let let) {
            if (isTrivial(let.value())) {
                replacements.put(let.variable(), resolved(let.value()));
            } else {
                count(let.value(), loopDepth);
                uses.put(let.variable(), new Uses(loopDepth));
            }
            count(let.body(), loopDepth);
        } else if (term instanceof For || term instanceof Filter) {
            List<Term> operands = Operands.of(term);
            count(operands.get(0), loopDepth);
            count(operands.get(1), loopDepth + 1);
        } else {
            // An error must not move to where it would be ignored or caught.
            int depth = term instanceof Try || term instanceof Recover ? loopDepth + 1 : loopDepth;
            Operands.forEach(term, operand -> count(operand, depth));
        }
    }

    private Term resolved(Term term) {
        return term instanceof Ref ref ? replacements.getOrDefault(ref.variable(), ref) : term;
    }

    private Term placed(Term term) {
        if (term instanceof Ref) {
            Term replacement = resolved(term);
            // A copy's original has at least this use; if it has no other, it may have moved here too.
            return replacement instanceof Ref ? resolved(replacement) : replacement;
        }
        if (!(term instanceof Let let)) {
            Term rebuilt = Operands.map(term, this::placed);
            return rebuilt instanceof Items items && rebuilt != term
                    ? Terms.items(items.at(), items.members())
                    : rebuilt;
        }
        Uses known = uses.get(let.variable());
        if (known == null || known.count == 0) {
            return placed(let.body());
        }
        Term value = placed(let.value());
        if (known.count == 1 && !known.inLoop) {
            replacements.put(let.variable(), value);
            return placed(let.body());
        }
        return sunk(let, value, placed(let.body()));
    }

    private static Term sunk(Let let, Term value, Term body) {
        Term reader = onlyReader(let.variable(), body);
        if (reader != null) {
            return Operands.map(body, operand -> operand == reader ? sunk(let, value, operand) : operand);
        }
        return value == let.value() && body == let.body() ? let : new Let(let.at(), let.variable(), value, body);
    }

    /** The one branch, member or inner body of a term that reads a variable, if there is such. */
    private static @Nullable Term onlyReader(Variable variable, Term term) {
        if (!(term instanceof If || term instanceof Let || term instanceof Items || term instanceof Element)) {
            return null;
        }
        List<Term> operands = Operands.of(term);
        for (int i = 0; i < operands.size(); i++) {
            if (i == operands.size() - 1 || reads(operands.get(i), variable)) {
                boolean isAlone =
                        operands.subList(i + 1, operands.size()).stream().noneMatch(later -> reads(later, variable));
                return isAlone && (i > 0 || term instanceof Items) ? operands.get(i) : null;
            }
        }
        return null;
    }

    private static boolean reads(Term term, Variable variable) {
        return Operands.any(term, inner -> Terms.isRef(inner, variable));
    }
}
