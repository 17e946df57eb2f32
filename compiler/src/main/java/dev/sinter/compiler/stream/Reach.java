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
import dev.sinter.runtime.exec.Accumulators;
import dev.sinter.runtime.exec.KeyIndex;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.tree.Projection;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Projection} of a stylesheet, by following the source's nodes forward, known only by their names. */
final class Reach {
    /** Besides these, a node is known by the {@link Name} of an element. */
    private enum Place {
        DOCUMENT,
        /** An element of any name, which is kept because it is the outermost, or an ancestor of one that is. */
        ABOVE,
        /** Within an element that is kept with all that is in it. */
        INSIDE,
        /** An attribute, or a comment or the like beside the document element. */
        LEAF
    }

    /** Stands for all the nodes that are in the index of some key. */
    private static final Object INDEXED = new Object();

    private final Unit unit;
    private final Signatures signatures;
    private final Map<Object, Set<Object>> known = new HashMap<>();
    private final Map<Variable, Set<Object>> narrowed = new HashMap<>();
    private final Set<Name> reached = new HashSet<>();
    private final Set<Name> read = new HashSet<>();
    private final List<String> called = new ArrayList<>();
    private boolean hasChanged = true;

    private Reach(Unit unit, Signatures signatures) {
        this.unit = unit;
        this.signatures = signatures;
    }

    /** Null if the stylesheet may reach anything. */
    static @Nullable Projection of(Unit unit, Signatures signatures) {
        Reach reach = new Reach(unit, signatures);
        try {
            reach.solve();
            return new Projection(reach.reached, reach.read);
        } catch (Obstacle unbounded) {
            return null;
        }
    }

    private void solve() {
        Stream.of(Entry.STREAM, Entry.INDEX_KEY, Entry.CALL_CLOSURE, Entry.ACCUMULATE)
                .forEach(entry -> called.add(entry.procedure()));
        while (hasChanged) {
            hasChanged = false;
            for (int i = 0; i < called.size(); i++) {
                Procedure procedure = unit.procedure(called.get(i));
                add(procedure.name(), nodesOf(procedure.body(), signatures.typing(procedure)));
            }
            Term entry = unit.procedure(Entry.STREAM.procedure()).body();
            readAll(of(Entry.STREAM.procedure()), entry);
            require(of(Entry.CALL_CLOSURE.procedure()).isEmpty(), entry);
        }
    }

    private Set<Object> of(Object key) {
        return known.getOrDefault(key, Set.of());
    }

    private void add(Object key, Set<Object> nodes) {
        hasChanged |= !nodes.isEmpty()
                && known.computeIfAbsent(key, none -> new HashSet<>()).addAll(nodes);
    }

    private Set<Object> resultOf(String procedure) {
        if (!known.containsKey(procedure)) {
            known.put(procedure, new HashSet<>());
            called.add(procedure);
        }
        return of(procedure);
    }

    private Set<Object> nodesOf(Term term, Typing types) {
        if (term instanceof Ref ref) {
            return narrowed.getOrDefault(ref.variable(), of(ref.variable()));
        } else if (term instanceof Global global) {
            return resultOf(global.procedure());
        } else if (term instanceof TypeSwitch choice) {
            return dispatch(choice, types);
        }
        List<Set<Object>> operands = new ArrayList<>();
        for (Term operand : Operands.of(term)) {
            operands.add(Set.copyOf(nodesOf(operand, types)));
            if (operands.size() == 1
                    && !(term instanceof Recover)
                    && !Operands.bound(term).isEmpty()) {
                add(Operands.bound(term).get(0), operands.get(0));
            }
        }
        Set<Object> nodes = combined(term, operands, types);
        return types.of(term).mayHave(Type.NODES | Type.FUNCTIONS) ? nodes : Set.of();
    }

    private Set<Object> combined(Term term, List<Set<Object>> operands, Typing types) {
        if (term instanceof Step step) {
            return step(step, operands.get(0));
        } else if (term instanceof Call call) {
            return call(call, union(operands), types);
        } else if (term instanceof Invoke invoke) {
            for (int i = 0; i < operands.size(); i++) {
                add(unit.procedure(invoke.procedure()).parameters().get(i), operands.get(i));
            }
            return resultOf(invoke.procedure());
        } else if (term instanceof WithParameter with) {
            add(with.slot(), operands.get(1));
        } else if (term instanceof ParameterOr parameter) {
            return union(List.of(of(parameter.slot()), operands.get(1)));
        } else if (term instanceof Let
                || term instanceof For
                || term instanceof If
                || term instanceof Do
                || term instanceof Cached) {
            return union(operands.subList(1, operands.size()));
        } else if (term instanceof Filter
                || term instanceof First
                || term instanceof DocumentOrder
                || term instanceof Collect) {
            return operands.get(0);
        } else if (term instanceof Items || term instanceof Recover || term instanceof Check) {
            if (term instanceof Check check
                    && check.converts()
                    && types.of(check).mayHave(Type.ATOMICS)) {
                readAll(operands.get(0), term);
            }
            return union(operands);
        } else if (!(term instanceof Exists || term instanceof Count || term instanceof Try)) {
            readAll(union(operands.subList(term instanceof Copy ? 1 : 0, operands.size())), term);
        }
        return Set.of();
    }

    private Set<Object> call(Call call, Set<Object> arguments, Typing types) {
        if (Primitive.SOURCE.isCalledBy(call)) {
            return Set.of(Place.DOCUMENT);
        } else if (Primitive.DOCUMENT_OF.isCalledBy(call)
                || Primitive.ROOT.isCalledBy(call)
                || Primitive.KEY_INDEX.isCalledBy(call)) {
            Set<Object> root = arguments.isEmpty() ? Set.of() : Set.of(Place.DOCUMENT);
            add(
                    unit.procedure(Entry.INDEX_KEY.procedure()).parameters().get(1),
                    Primitive.KEY_INDEX.isCalledBy(call) ? root : Set.of());
            return root;
        } else if (call.routine().method().getDeclaringClass() == KeyIndex.class) {
            add(INDEXED, arguments);
            return of(INDEXED);
        }
        // An id is made from a node's place among all the others.
        boolean makesId = !arguments.isEmpty() && call.routine().toString().equals("NodeFunctions.generateId");
        require(!makesId && !Fetches.mayFindAnyNode(call), call);
        NodeUse use = NodeUse.of(call, types);
        require(
                arguments.isEmpty()
                        || (use != NodeUse.ANY && call.routine().method().getDeclaringClass() != Accumulators.class)
                        || Primitive.RESTRICT.isCalledBy(call),
                call);
        if (use == NodeUse.READS || use == NodeUse.READS_AND_PASSES) {
            readAll(arguments, call);
        }
        if (Fetches.mayFindSource(call)) {
            return Set.of(Place.DOCUMENT);
        }
        return use == NodeUse.PASSES || use == NodeUse.READS_AND_PASSES ? arguments : Set.of();
    }

    /** In each arm, the node is only what can take that arm. */
    private Set<Object> dispatch(TypeSwitch choice, Typing types) {
        Set<Object> rest = new HashSet<>(nodesOf(choice.node(), types));
        List<Set<Object>> results = new ArrayList<>();
        for (int i = 0; i < choice.arms().size(); i++) {
            NodeType test = choice.tests().get(i);
            results.add(arm(choice, choice.arms().get(i), passing(rest, test), types));
            rest.removeIf(node -> node == Place.DOCUMENT
                    ? test.kinds() == Type.DOCUMENTS
                    : test.kinds() == Type.ELEMENTS
                            && (test.isNameless() ? node instanceof Name : node.equals(test.name())));
        }
        results.add(arm(choice, choice.otherwise(), rest, types));
        return union(results);
    }

    private Set<Object> arm(TypeSwitch choice, Term arm, Set<Object> nodes, Typing types) {
        if (!(choice.node() instanceof Ref ref)) {
            return nodesOf(arm, types);
        }
        Set<Object> outer = narrowed.put(ref.variable(), nodes);
        Set<Object> result = Set.copyOf(nodesOf(arm, types));
        narrowed.compute(ref.variable(), (variable, inner) -> outer);
        return result;
    }

    private static Set<Object> passing(Set<Object> nodes, NodeType test) {
        Set<Object> passing = new HashSet<>();
        Name name = test.kinds() == Type.ELEMENTS ? test.name() : null;
        for (Object node : nodes) {
            int kinds = node == Place.DOCUMENT
                    ? Type.DOCUMENTS
                    : node == Place.LEAF
                            ? Type.NODES & ~(Type.DOCUMENTS | Type.ELEMENTS)
                            : node == Place.INSIDE ? Type.NODES & ~Type.DOCUMENTS : Type.ELEMENTS;
            if ((kinds & test.kinds()) != 0 && (name == null || !(node instanceof Name) || node.equals(name))) {
                passing.add(name != null && node == Place.ABOVE ? name : node);
            }
        }
        return passing;
    }

    private Set<Object> step(Step step, Set<Object> origins) {
        Set<Object> found = new HashSet<>();
        Axis axis = step.axis();
        for (NodeType test : origins.isEmpty() ? List.<NodeType>of() : step.tests()) {
            if (EnumSet.of(
                            Axis.SELF,
                            Axis.DESCENDANT_OR_SELF,
                            Axis.SUBTREE,
                            Axis.ANCESTOR_OR_SELF,
                            Axis.PRECEDING_OR_ANCESTOR_OR_SELF)
                    .contains(axis)) {
                found.addAll(passing(origins, test));
            }
            switch (axis) {
                case SELF -> {}
                case ATTRIBUTE, NAMESPACE -> found.add(Place.LEAF);
                case PARENT, ANCESTOR, ANCESTOR_OR_SELF ->
                    found.addAll(passing(Set.of(Place.ABOVE, Place.DOCUMENT), test));
                case CHILD, CONTENT, DESCENDANT, DESCENDANT_OR_SELF, SUBTREE ->
                    origins.forEach(origin -> below(origin, step, test, found));
                default -> below(Place.ABOVE, step, test, found);
            }
        }
        return found;
    }

    private void below(Object origin, Step step, NodeType test, Set<Object> found) {
        Name name = test.kinds() == Type.ELEMENTS ? test.name() : null;
        if (origin == Place.LEAF) {
            return;
        } else if (name != null && origin != Place.INSIDE) {
            reached.add(name);
            found.add(name);
        } else if (origin == Place.DOCUMENT && (step.axis() == Axis.CHILD || step.axis() == Axis.CONTENT)) {
            found.addAll(passing(Set.of(Place.ABOVE, Place.LEAF), test));
        } else {
            readAll(Set.of(origin), step);
            found.add(Place.INSIDE);
        }
    }

    private void readAll(Set<Object> nodes, Term use) {
        for (Object node : nodes) {
            require(node != Place.DOCUMENT && node != Place.ABOVE, use);
            if (node instanceof Name name) {
                read.add(name);
            }
        }
    }

    private static void require(boolean isBounded, Term use) {
        if (!isBounded) {
            throw new Obstacle(use.at(), "may reach any node");
        }
    }

    private static Set<Object> union(List<Set<Object>> sets) {
        Set<Object> all = new HashSet<>();
        sets.forEach(all::addAll);
        return all;
    }
}
