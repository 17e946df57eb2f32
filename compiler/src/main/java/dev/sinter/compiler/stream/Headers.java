package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Operands;

import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Collect;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.Global;
import java.util.HashSet;
import java.util.IdentityHashMap;
import dev.sinter.compiler.core.Term.Invoke;
import java.util.List;
import dev.sinter.compiler.core.Term.Literal;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.runtime.exec.Run;
import java.util.Set;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.compiler.core.Variable;

/**
 * Recognizes what a record may read from elsewhere in its document: a term that depends on the root alone, and gives values,
 * one node, or the nodes of a path of child steps, such as {@code /export/header}. It is computed once, and then held.
 */
final class Headers {
    /** The variables that a term reads, apart from the node of which it reads only the root. */
    private record Reads(Set<Variable> variables, @Nullable Term root) {}

    private static final Reads NOTHING = new Reads(Set.of(), null);

    private final Typing types;
    private final IdentityHashMap<Term, Optional<Reads>> known = new IdentityHashMap<>();

    Headers(Typing types) {
        this.types = types;
    }

    /** The node whose root a header reads; null if the term is no header. */
    @Nullable
    Term rootOf(Term term) {
        Reads reads = readsOf(term);
        if (reads == null || reads.root == null || !reads.variables.isEmpty() || types.of(term).opaque() != null) {
            return null;
        }
        Type type = types.of(term);
        int depth = type.mayHave(Type.NODES) ? Depths.of(term, Headers::depthOfLeaf) : Depths.RECORDS;
        return depth >= Depths.RECORDS && (depth < Depths.UNKNOWN || type.isAtMostOne()) ? reads.root : null;
    }

    private static int depthOfLeaf(Term term) {
        return term instanceof Call call && Primitive.DOCUMENT_OF.isCalledBy(call) ? 0 : Depths.NO_PATH;
    }

    /** Null if the term has effects, or reads several roots. */
    private @Nullable Reads readsOf(Term term) {
        if (term instanceof Ref ref) {
            return new Reads(Set.of(ref.variable()), null);
        } else if (term instanceof Literal || term instanceof Constant || term instanceof Global) {
            return NOTHING;
        } else if (term instanceof Call call && (Primitive.DOCUMENT_OF.isCalledBy(call) || Primitive.CELL_OF_TREE.isCalledBy(call))) {
            Term node = call.arguments().get(call.arguments().size() - 1);
            return variableIn(node) == null ? null : new Reads(Set.of(), node);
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
        Set<Variable> variables = new HashSet<>();
        Term root = null;
        for (Term operand : Operands.of(term)) {
            Reads part = readsOf(operand);
            if (part == null || (root != null && part.root != null && variableIn(root) != variableIn(part.root))) {
                return null;
            }
            variables.addAll(part.variables);
            root = root != null ? root : part.root;
        }
        List<Variable> bound = Operands.bound(term);
        bound.forEach(variables::remove);
        return root != null && bound.contains(variableIn(root)) ? null : new Reads(variables, root);
    }

    private static @Nullable Variable variableIn(Term node) {
        Term inner = node instanceof First first ? first.input() : node;
        return inner instanceof Ref ref ? ref.variable() : null;
    }

    private static boolean hasEffects(Term term) {
        if (term instanceof Call call) {
            return call.routine().javaParameters().contains(Run.class) && !Primitive.CELL_OF_RUN.isCalledBy(call);
        }
        return Terms.isConstructor(term) || term instanceof Invoke || term instanceof Term.Document || term instanceof Redirect || term instanceof Collect;
    }
}
