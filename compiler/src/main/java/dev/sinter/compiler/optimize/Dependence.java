package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.KeyIndex;
import dev.sinter.runtime.exec.Run;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a repeatable term depends on.
 *
 * @param values the variables that it reads
 * @param roots the variables of which it reads only the root
 * @param cost roughly, in comparisons
 */
record Dependence(Set<Variable> values, Set<Variable> roots, int cost) {
    private static final Dependence NONE = new Dependence(Set.of(), Set.of(), 0);

    /** Finds them for the terms of one procedure. */
    static final class Finder {
        private final Effects effects;
        private final Typing types;
        private final IdentityHashMap<Term, Optional<Dependence>> known = new IdentityHashMap<>();

        Finder(Effects effects, Typing types) {
            this.effects = effects;
            this.types = types;
        }

        /** Null if the term is not repeatable. */
        @Nullable
        Dependence of(Term term) {
            if (term instanceof Literal || term instanceof Constant || term instanceof Global) {
                return NONE;
            } else if (term instanceof Ref ref) {
                Type type = types.of(ref);
                return type.opaque() != null && type.opaque() != KeyIndex.class
                        ? null
                        : reading(ref.variable(), type.isOne(Type.DOCUMENTS));
            } else if (term instanceof Call call
                    && Primitive.DOCUMENT_OF.isCalledBy(call)
                    && call.arguments().get(0) instanceof Ref node) {
                return reading(node.variable(), true);
            } else if (!effects.isRepeatable(term)) {
                return null;
            }
            Optional<Dependence> found = known.get(term);
            if (found == null) {
                found = Optional.ofNullable(ofOperands(term));
                known.put(term, found);
            }
            return found.orElse(null);
        }

        private @Nullable Dependence ofOperands(Term term) {
            Set<Variable> values = Set.of();
            Set<Variable> roots = Set.of();
            int cost = 0;
            for (Term operand : Operands.of(term)) {
                Dependence part = of(operand);
                if (part == null) {
                    return null;
                }
                values = union(values, part.values);
                roots = union(roots, part.roots);
                cost += part.cost;
            }
            for (Variable bound : Operands.bound(term)) {
                values = without(values, bound);
                roots = without(roots, bound);
            }
            return new Dependence(values, roots, Math.min(cost + ownCost(term, cost), Short.MAX_VALUE));
        }

        /** Most terms read just what one of their operands does, so sets are shared. */
        private static Set<Variable> union(Set<Variable> some, Set<Variable> others) {
            if (some.isEmpty()) {
                return others;
            } else if (others.isEmpty() || some.containsAll(others)) {
                return some;
            }
            Set<Variable> all = new HashSet<>(some);
            all.addAll(others);
            return all;
        }

        private static Set<Variable> without(Set<Variable> all, Variable variable) {
            if (!all.contains(variable)) {
                return all;
            }
            Set<Variable> rest = new HashSet<>(all);
            rest.remove(variable);
            return rest;
        }

        private int ownCost(Term term, int ofOperands) {
            if (term instanceof Step step) {
                return switch (step.axis()) {
                    case SELF, PARENT, ATTRIBUTE -> 0;
                    case CHILD, CONTENT, NAMESPACE, ANCESTOR, ANCESTOR_OR_SELF -> 3;
                    default -> 10;
                };
            } else if (term instanceof Invoke || term instanceof DocumentOrder) {
                return 6;
            } else if (term instanceof Call call) {
                return call.routine().javaParameters().contains(Run.class) && !Primitive.KEY_INDEX.isCalledBy(call)
                        ? 6
                        : 2;
            } else if (term instanceof For || term instanceof Filter) {
                return types.of(Operands.of(term).get(0)).isAtMostOne() ? 0 : 3;
            } else if (term instanceof Items items) {
                return items.members().size() / 2;
            }
            return term instanceof Count && ofOperands > 0 ? 3 : 0;
        }

        private static Dependence reading(Variable variable, boolean onlyRoot) {
            return onlyRoot
                    ? new Dependence(Set.of(), Set.of(variable), 0)
                    : new Dependence(Set.of(variable), Set.of(), 0);
        }
    }

    Set<Variable> variables() {
        Set<Variable> all = new HashSet<>(values);
        all.addAll(roots);
        return all;
    }
}
