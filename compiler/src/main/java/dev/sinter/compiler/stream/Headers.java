package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Collect;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.tree.Axis;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes what a record may read from elsewhere in its document: a term that depends on its root alone, or on its
 * parent, and gives values, one node, or the nodes of child steps, such as {@code ../header}. It is computed once, and then held.
 */
final class Headers {
    /** The variables that a term reads, apart from the node of which it reads only the root. */
    private record Reads(List<Variable> variables, @Nullable Term root) {}

    private static final Reads NOTHING = new Reads(List.of(), null);

    private final Typing types;
    private final IdentityHashMap<Term, Optional<Reads>> known = new IdentityHashMap<>();

    Headers(Typing types) {
        this.types = types;
    }

    /** The node whose root a header reads, or the step to the parent that it reads; null if the term is no header. */
    @Nullable
    Term rootOf(Term term) {
        Reads reads = readsOf(term);
        if (reads == null
                || reads.root == null
                || !reads.variables.isEmpty()
                || types.of(term).opaque() != null) {
            return null;
        }
        Type type = types.of(term);
        int depth = type.mayHave(Type.NODES) ? Depths.of(term, Headers::depthOfLeaf) : Depths.RECORDS;
        return depth >= Depths.RECORDS && (depth < Depths.UNKNOWN || type.isAtMostOne()) ? reads.root : null;
    }

    /** Whether a term within a header is the way to its root. */
    static boolean startsAt(Term term, Term root) {
        Term node = root instanceof Step
                ? term instanceof Step step && step.axis() == Axis.PARENT ? step : null
                : term instanceof Call call && Primitive.DOCUMENT_OF.isCalledBy(call)
                        ? call.arguments().get(0)
                        : null;
        return node != null && variableIn(node) == variableIn(root);
    }

    private static int depthOfLeaf(Term term) {
        return term instanceof Call call && Primitive.DOCUMENT_OF.isCalledBy(call)
                ? 0
                : term instanceof Step ? 1 : Depths.NO_PATH;
    }

    /** Null if the term has effects, or reads several roots. */
    private @Nullable Reads readsOf(Term term) {
        if (term instanceof Ref ref) {
            return new Reads(List.of(ref.variable()), null);
        } else if (term instanceof Literal || term instanceof Constant || term instanceof Global) {
            return NOTHING;
        } else if (term instanceof Call call
                && (Primitive.DOCUMENT_OF.isCalledBy(call) || Primitive.CELL_OF_TREE.isCalledBy(call))) {
            Term node = call.arguments().get(call.arguments().size() - 1);
            return node instanceof Step || variableIn(node) == null ? null : new Reads(List.of(), node);
        } else if (term instanceof Step step && step.axis() == Axis.PARENT && step.origin() instanceof Ref) {
            return new Reads(List.of(), step);
        } else if (hasEffects(term)) {
            return null;
        }
        Optional<Reads> found = known.get(term);
        if (found == null) {
            found = Optional.ofNullable(ofOperands(term));
            known.put(term, found);
        }
        return found.orElse(null);
    }

    private @Nullable Reads ofOperands(Term term) {
        List<Variable> variables = new ArrayList<>(2);
        Term root = null;
        for (Term operand : Operands.of(term)) {
            Reads part = readsOf(operand);
            if (part == null
                    || (root != null
                            && part.root != null
                            && (variableIn(root) != variableIn(part.root)
                                    || (root instanceof Step) != (part.root instanceof Step)))) {
                return null;
            }
            for (Variable variable : part.variables) {
                if (!variables.contains(variable)) {
                    variables.add(variable);
                }
            }
            root = root != null ? root : part.root;
        }
        List<Variable> bound = Operands.bound(term);
        variables.removeAll(bound);
        // The parent or the root of what the term itself has found is no matter.
        return new Reads(variables, root != null && !bound.isEmpty() && bound.contains(variableIn(root)) ? null : root);
    }

    private static @Nullable Variable variableIn(Term node) {
        Term inner = node instanceof First first ? first.input() : node instanceof Step step ? step.origin() : node;
        return inner instanceof Ref ref ? ref.variable() : null;
    }

    private static boolean hasEffects(Term term) {
        if (term instanceof Call call) {
            return call.routine().javaParameters().contains(Run.class) && !Primitive.CELL_OF_RUN.isCalledBy(call);
        }
        return Terms.isConstructor(term)
                || term instanceof Invoke
                || term instanceof Term.Document
                || term instanceof Redirect
                || term instanceof Collect;
    }
}
