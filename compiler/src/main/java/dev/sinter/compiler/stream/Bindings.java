package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables of one procedure that hold streamed nodes, and how often each is gone through. */
final class Bindings {
    sealed interface Binding {}

    /** One node, which may not be whole. */
    static final class Streamed implements Binding {
        final int depth;
        final boolean mayBeDocument;
        private final int loops;

        /** How often, at most, what is in the node is read. */
        int passes;

        /** Whether it is ever read bit by bit. */
        boolean isPulled;

        private Streamed(int depth, boolean mayBeDocument, int loops) {
            this.depth = depth;
            this.mayBeDocument = mayBeDocument;
            this.loops = loops;
        }
    }

    /** Another variable has the node, and all that is needed around it. */
    record Replaced(Variable whole) implements Binding {}

    /** The variable stands for a path, which is followed anew at each use. */
    record Alias(Term path) implements Binding {}

    private final Map<Variable, Binding> bindings = new HashMap<>();
    private final Map<Variable, Integer> loopsAroundCells = new HashMap<>();
    private int loops;

    @Nullable
    Binding of(Variable variable) {
        return bindings.get(variable);
    }

    Streamed streamed(int depth, boolean mayBeDocument) {
        return new Streamed(depth, mayBeDocument, loops);
    }

    Term with(Variable variable, Binding binding, Supplier<Term> body) {
        bindings.put(variable, binding);
        try {
            return body.get();
        } finally {
            bindings.remove(variable);
        }
    }

    /** Whether no loop lies between a variable and the place that has been reached. */
    boolean isOnce(Streamed node) {
        return loops <= node.loops;
    }

    boolean isOutsideLoops() {
        return loops == 0;
    }

    void countPass(Streamed node, Location at) {
        if (!isOnce(node)) {
            throw new Obstacle(at, "goes through the same nodes again in each turn of a loop");
        }
        node.passes++;
    }

    /** Translates the body of a loop over items of some type. */
    Term inLoop(Type input, Supplier<Term> body) {
        return within(input.isAtMostOne() ? loops : loops + 1, body);
    }

    void noteCell(Variable cell) {
        loopsAroundCells.put(cell, loops);
    }

    /** Translates a value that is computed once for its cell. */
    Term inCell(Term cell, Supplier<Term> value) {
        boolean isLasting = cell instanceof Call call
                && (Primitive.CELL_OF_RUN.isCalledBy(call) || Primitive.CELL_OF_TREE.isCalledBy(call));
        return within(
                cell instanceof Ref ref ? loopsAroundCells.getOrDefault(ref.variable(), loops) : isLasting ? 0 : loops,
                value);
    }

    private Term within(int count, Supplier<Term> body) {
        int outer = loops;
        loops = count;
        try {
            return body.get();
        } finally {
            loops = outer;
        }
    }

    /** Counts the passes of terms of which only one runs. */
    final class Alternatives {
        private final Map<Streamed, Integer> before = new HashMap<>();
        private final Map<Streamed, Integer> most = new HashMap<>();

        Alternatives() {
            for (Binding binding : bindings.values()) {
                if (binding instanceof Streamed node) {
                    before.put(node, node.passes);
                }
            }
        }

        Term add(Supplier<Term> alternative) {
            before.forEach((node, passes) -> node.passes = passes);
            Term term = alternative.get();
            before.keySet().forEach(node -> node.passes = most.merge(node, node.passes, Math::max));
            return term;
        }
    }
}
