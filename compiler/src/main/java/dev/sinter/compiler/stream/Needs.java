package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Collect;
import dev.sinter.compiler.core.Term.Copy;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Term.TypeSwitch;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.exec.KeyIndex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Need} of each variable and each result, by following what is done with nodes back to where they come from. */
final class Needs {
    private final Unit unit;
    private final Signatures signatures;

    /** By {@link Variable}, or by a procedure's name for its result. */
    private final Map<Object, Need> known = new HashMap<>();

    private final Map<Object, Set<String>> readers = new HashMap<>();
    private final Deque<String> stale = new ArrayDeque<>();
    private final Set<String> queued = new HashSet<>();
    private final IdentityHashMap<Term, Term> headerRoots = new IdentityHashMap<>();
    private Need ofSource = Need.NAME;
    private @Nullable String reader;

    /** With {@code givesUp}, it stops as soon as all of the principal source is known to be needed. */
    Needs(Unit unit, Signatures signatures, boolean givesUp) {
        this.unit = unit;
        this.signatures = signatures;
        for (Entry entry : Entry.values()) {
            Procedure procedure = unit.procedure(entry.procedure());
            boolean escapes = entry == Entry.CALL_CLOSURE || entry == Entry.ACCUMULATE;
            known.put(
                    entry.procedure(),
                    escapes ? Need.all(procedure.body()) : procedure.writes() ? Need.ITSELF : Need.NAME);
        }
        stale.addAll(unit.procedures().keySet());
        queued.addAll(stale);
        while (!stale.isEmpty() && !(givesUp && ofSource.isAll())) {
            reader = stale.removeFirst();
            if (queued.remove(reader)) {
                Procedure procedure = unit.procedure(reader);
                new Walk(procedure).visit(procedure.body(), of(reader));
            }
        }
        reader = null;
    }

    Need ofSource() {
        return ofSource;
    }

    Need of(Object key) {
        if (reader != null) {
            readers.computeIfAbsent(key, unread -> new LinkedHashSet<>()).add(reader);
        }
        return known.getOrDefault(key, Need.NAME);
    }

    /** As {@link Headers#rootOf}, for the headers that need more than names. */
    @Nullable
    Term rootOfHeader(Term term) {
        return headerRoots.get(term);
    }

    private void raise(Object key, Need more) {
        if (more.height() > known.getOrDefault(key, Need.NAME).height()) {
            known.put(key, more);
            for (String procedure : readers.getOrDefault(key, Set.of())) {
                queued.add(procedure);
                stale.addFirst(procedure);
            }
        }
    }

    /** What a term needs of one of its operands, if this is needed of its own value. */
    Need ofOperand(Term term, int index, Need need, Typing types) {
        if (term instanceof Step step) {
            return need.before(step, types.of(step.origin()));
        } else if (term instanceof Let let) {
            return index == 0 ? of(let.variable()) : need;
        } else if (term instanceof For loop) {
            return index == 0 ? of(loop.focus().item()) : need;
        } else if (term instanceof Filter filter) {
            return index == 0 ? need.or(of(filter.focus().item())) : Need.NAME;
        } else if (term instanceof Invoke invoke) {
            return of(unit.procedure(invoke.procedure()).parameters().get(index));
        } else if (term instanceof WithParameter with) {
            return index == 0 ? Need.NAME : of(with.slot());
        } else if (term instanceof Call call) {
            return ofArgument(call, index, need, types);
        } else if (term instanceof Check check) {
            return check.converts() ? need.or(types.of(check).mayHave(Type.ATOMICS) ? Need.ITSELF : Need.NAME) : need;
        } else if (term instanceof If
                || term instanceof TypeSwitch
                || term instanceof Do
                || term instanceof Cached
                || term instanceof ParameterOr) {
            return index == 0 ? Need.NAME : need;
        } else if (term instanceof Items
                || term instanceof First
                || term instanceof DocumentOrder
                || term instanceof Recover
                || term instanceof Collect) {
            return need;
        }
        boolean onlyLooks = term instanceof Exists
                || term instanceof Count
                || term instanceof Try
                || (term instanceof Copy && index == 0);
        return onlyLooks ? Need.NAME : Need.ITSELF;
    }

    private Need ofArgument(Call call, int index, Need need, Typing types) {
        if (Primitive.DOCUMENT_OF.isCalledBy(call)) {
            return need.isName() || need.isAll() ? need : Need.root(call);
        } else if ((Primitive.SORTER.isCalledBy(call) || Primitive.GROUPER.isCalledBy(call))
                && index == 0
                && call.arguments().get(0) instanceof Ref items) {
            // These keep their items, and a later call that names the same variable gives them out.
            return of(items.variable());
        } else if (call.routine().method().getDeclaringClass() == KeyIndex.class && index > 0) {
            // What is entered in an index is needed as what is found there.
            return call.arguments().get(0) instanceof Ref table
                            && index == 1
                            && call.routine().result().counts() == Type.ZERO
                    ? of(table.variable())
                    : NodeUse.of(call, types).ofArguments(call, Need.ITSELF);
        }
        return NodeUse.of(call, types).ofArguments(call, need);
    }

    /** One pass over a body, which comes to each use of a variable before its value. */
    private final class Walk {
        private final Procedure procedure;
        private final Typing types;
        private final Headers headers;

        /** The variables that a switch has shown to be documents here. */
        private final Set<Variable> documents = new HashSet<>();

        /** Within a header, what is needed of its root. */
        private @Nullable Need ofRoot;

        private @Nullable Term headerRoot;

        Walk(Procedure procedure) {
            this.procedure = procedure;
            this.types = signatures.typing(procedure);
            this.headers = new Headers(types);
        }

        void visit(Term term, Need asked) {
            Need need = asked.isName() ? asked : asked.ofType(types.of(term));
            if (term instanceof Ref ref) {
                raise(ref.variable(), documents.contains(ref.variable()) ? need.ofDocument() : need);
                return;
            } else if (term instanceof Global global) {
                raise(global.procedure(), need);
            } else if (term instanceof Invoke invoke) {
                raise(invoke.procedure(), need);
            } else if (term instanceof ParameterOr parameter) {
                raise(parameter.slot(), need);
            } else if (term instanceof Call call && Primitive.SOURCE.isCalledBy(call)) {
                ofSource = procedure.name().equals(Entry.STREAM.procedure()) ? ofSource.or(need) : ofSource;
            } else if (ofRoot != null && leadsToRoot(term)) {
                ofRoot = ofRoot.or(need);
                return;
            }
            Term root = ofRoot == null ? headers.rootOf(term) : null;
            if (root == null) {
                visitOperands(term, need);
                return;
            }
            headerRoot = root;
            ofRoot = Need.NAME;
            visitOperands(term, need);
            int height = Objects.requireNonNull(ofRoot).height();
            ofRoot = null;
            if (height > 0 && root instanceof Step) {
                headerRoots.remove(term);
                visitOperands(term, need);
            } else if (height >= 0) {
                headerRoots.put(term, root);
            }
        }

        private boolean leadsToRoot(Term term) {
            return headerRoot != null && Headers.startsAt(term, headerRoot);
        }

        private void visitOperands(Term term, Need need) {
            List<Term> operands = Operands.of(term);
            for (int i = operands.size() - 1; i >= 0; i--) {
                Variable document = documentInArm(term, i);
                boolean isNew = document != null && documents.add(document);
                visit(operands.get(i), ofOperand(term, i, need, types));
                if (isNew) {
                    documents.remove(document);
                }
            }
        }
    }

    /** The variable that is known to be a document in an operand, if that is such an arm of a switch. */
    static @Nullable Variable documentInArm(Term term, int operand) {
        return term instanceof TypeSwitch choice
                        && choice.node() instanceof Ref node
                        && operand > 0
                        && operand <= choice.tests().size()
                        && choice.tests().get(operand - 1).kinds() == Type.DOCUMENTS
                ? node.variable()
                : null;
    }
}
