package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.error.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Computes once what a loop or a template would compute again and again. The value is kept in a cell: of the run, of a
 * tree, or of the outermost loop that it does not depend on. It is still computed only when it is first needed.
 */
final class ReuseResults {
    private static final int WORTH_KEEPING = 6;

    /** The cells of one loop, by the likeness of their terms. */
    private record Loop(Map<Object, Variable> cells) {}

    final Typing types;
    final Dependence.Finder dependences;

    /** The numbers of the cells of the run and of trees, for the whole program. */
    private final Map<Object, Integer> numbers;

    private final List<Loop> loops = new ArrayList<>();

    /** The number of loops around the binding of each variable; none for a parameter. */
    private final Map<Variable, Integer> depths = new HashMap<>();

    private final boolean isKept;

    ReuseResults(Effects effects, Typing types, Map<Object, Integer> numbers) {
        this(types, new Dependence.Finder(effects, types), numbers, false);
    }

    private ReuseResults(Typing types, Dependence.Finder dependences, Map<Object, Integer> numbers, boolean isKept) {
        this.isKept = isKept;
        this.types = types;
        this.dependences = dependences;
        this.numbers = numbers;
    }

    /** With {@code mayStop}, the consumer may not read all the term's items. */
    Term apply(Term original, boolean mayStop) {
        if (original instanceof Ref || original instanceof Literal || original instanceof Constant) {
            return original;
        }
        Term term = IndexFilters.lifted(original);
        types.of(term);
        Dependence dependence = dependences.of(term);
        if (dependence != null
                && dependence.cost() >= WORTH_KEEPING
                && types.of(term).opaque() == null) {
            boolean readsMore = mayStop && !types.of(term).isAtMostOne();
            Term cell = readsMore && !Effects.cannotFailLater(term, types)
                    ? null
                    : cellFor("value", term, dependence, !readsMore);
            if (cell != null) {
                return new Cached(term.at(), cell, onlyOnce(term));
            }
        }
        Term indexed = term instanceof Filter filter
                ? new IndexFilters(this).apply(filter, mayStop)
                : term instanceof Count count ? new CountNeighbours(this).apply(count) : null;
        return indexed != null ? indexed : inside(term, mayStop);
    }

    /** Within a term that is kept, only its own loops repeat anything. */
    Term onlyOnce(Term term) {
        return new ReuseResults(types, dependences, numbers, true).inside(term, false);
    }

    Term inside(Term term, boolean mayStop) {
        List<Term> operands = Operands.of(term);
        if ((term instanceof For || term instanceof Filter)
                && !types.of(operands.get(0)).isAtMostOne()) {
            return loop(term, operands.get(0), operands.get(1), mayStop);
        }
        Operands.bound(term).forEach(variable -> depths.put(variable, loops.size()));
        int[] index = {0};
        return Operands.map(term, operand -> apply(operand, mayStop(term, index[0]++, mayStop)));
    }

    private Term loop(Term term, Term input, Term body, boolean mayStop) {
        Term newInput = apply(input, mayStop);
        Loop loop = new Loop(new LinkedHashMap<>());
        loops.add(loop);
        Operands.bound(term).forEach(variable -> depths.put(variable, loops.size()));
        Term newBody = apply(body, mayStop(term, 1, mayStop));
        loops.remove(loops.size() - 1);
        int[] index = {0};
        Term rebuilt = Operands.map(term, operand -> index[0]++ == 0 ? newInput : newBody);
        for (Variable cell : loop.cells.values()) {
            rebuilt = new Let(term.at(), cell, Primitive.CELL.call(term.at()), rebuilt);
        }
        return rebuilt;
    }

    private static boolean mayStop(Term term, int operand, boolean mayStop) {
        if (term instanceof If || term instanceof Filter) {
            return mayStop || operand == (term instanceof If ? 0 : 1);
        } else if (term instanceof For || term instanceof Items || (term instanceof Let && operand == 1)) {
            return mayStop;
        }
        return term instanceof First
                || term instanceof Exists
                || term instanceof StringOf
                || term instanceof NumberOf
                || term instanceof Try;
    }

    /** The cell for what is made of a term; null if each evaluation may give something else. */
    @Nullable
    Term cellFor(String what, Term term, Dependence dependence, boolean orOfLoop) {
        Location at = term.at();
        if (dependence.values().isEmpty() && dependence.roots().size() <= 1) {
            if (isKept && loops.isEmpty()) {
                return null;
            }
            Term number = number(List.of(what, Likeness.of(term, root -> "root")), at);
            return dependence.roots().isEmpty()
                    ? Primitive.CELL_OF_RUN.call(at, number)
                    : Primitive.CELL_OF_TREE.call(
                            at,
                            number,
                            new Ref(at, dependence.roots().iterator().next()));
        }
        int depth = dependence.variables().stream()
                .mapToInt(variable -> depths.getOrDefault(variable, 0))
                .max()
                .orElse(0);
        if (!orOfLoop || depth >= loops.size()) {
            return null;
        }
        Object likeness = List.of(what, Likeness.of(term, variable -> variable));
        return new Ref(at, loops.get(depth).cells.computeIfAbsent(likeness, first -> new Variable("cell")));
    }

    Term number(Object likeness, Location at) {
        return Terms.integer(at, numbers.computeIfAbsent(likeness, first -> numbers.size()));
    }
}
