package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Cursor;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NameSearch;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits an axis step as a loop over {@code int}s, and a node test as a comparison of tags. */
final class Steps {
    static final Member TAG = ofNode("tag");

    private static final Member KIND = ofNode("kind");
    private static final Member END = ofNode("end");
    private static final Member PARENT = ofNode("parent");
    private static final Member FIRST_CHILD = ofNode("firstChild");
    private static final Member SIBLINGS_END = ofNode("siblingsEnd");
    private static final Member PREVIOUS_SIBLING = ofNode("previousSibling");
    private static final Member IS_ATTACHED = ofNode("isAttached");
    private static final Member SIZE = Member.method(Tree.class, "size");
    private static final Member AMONG_SIBLINGS = search("amongSiblings");
    private static final Member IN_RANGE = search("inRange");
    private static final Member MAY_OCCUR = Member.method(NameSearch.class, "mayOccur", Tree.class, int.class);
    private static final Member ATTRIBUTE = Member.method(Tree.class, "attribute", int.class, int.class);
    private static final Member ADMITS = Member.method(NodeType.class, "admits", Tree.class, int.class);
    private static final Member CURSOR = Member.constructor(Cursor.class, Tree.class, int.class, Axis.class);
    private static final Member ADVANCE = Member.method(Cursor.class, "advance");
    private static final Member CURSOR_TREE = Member.method(Cursor.class, "tree");
    private static final Member CURSOR_NODE = Member.method(Cursor.class, "node");

    /**
     * How an axis is walked.
     *
     * @param limit null if the walk ends at a negative index
     * @param next null if there is at most one node
     * @param met the kinds of node that the walk meets, some of which may not be on the axis
     */
    private record Walk(
            Operand start,
            @Nullable Operand limit,
            @Nullable UnaryOperator<Operand> next,
            int met) {}

    private final Body body;

    Steps(Body body) {
        this.body = body;
    }

    private static Member ofNode(String method) {
        return Member.method(Tree.class, method, int.class);
    }

    private static Member search(String method) {
        return Member.method(NameSearch.class, method, Tree.class, int.class, int.class, int.class);
    }

    /** The one name that a step looks for, in one kind of node, if that name has a code. */
    private @Nullable Name soleName(Step step, int kinds) {
        NodeType test = step.tests().size() == 1 ? step.tests().get(0) : null;
        Name name = test != null && test.kinds() == kinds ? test.name() : null;
        return name != null && body.linkage.hasCode(name) ? name : null;
    }

    /** Jumps if a path of several steps ends in a name that its tree lacks, as those of rules that forbid it mostly do. */
    void jumpIfNameIsAbsent(Term path, Label target) {
        Name name = path instanceof Term.For loop && loop.body() instanceof Step last
                ? soleName(last, last.axis() == Axis.ATTRIBUTE ? Type.ATTRIBUTES : Type.ELEMENTS)
                : null;
        Term.Ref start = name == null ? null : startOf(path);
        if (name != null && start != null) {
            Operand nameCode = body.code.integer(body.linkage.nameCode(name));
            Operand mayOccur = body.code.call(MAY_OCCUR, body.values.node(start).tree(), nameCode);
            body.code.jumpIf(Opcodes.IFEQ, true, target, mayOccur);
        }
    }

    /** The variable that a path of nothing but steps starts from; null for any other term. */
    private static Term.@Nullable Ref startOf(Term path) {
        if (path instanceof Term.For loop
                && loop.body() instanceof Step step
                && step.origin() instanceof Term.Ref origin
                && origin.variable() == loop.focus().item()) {
            return startOf(loop.input());
        }
        return path instanceof Step step && step.origin() instanceof Term.Ref start ? start : null;
    }

    /** The value of a step that looks up one attribute, or else null. */
    @Nullable
    Value attribute(Step step) {
        Name name = step.axis() == Axis.ATTRIBUTE ? soleName(step, Type.ATTRIBUTES) : null;
        if (name == null) {
            return null;
        }
        Value origin = body.values.node(step.origin());
        Operand tag = body.code.integer(Kind.tag(Kind.ATTRIBUTE, body.linkage.nameCode(name)));
        Local found = body.code.local(int.class, body.code.call(ATTRIBUTE, origin.spread(), tag));
        return Value.stable(Shape.OPTIONAL_NODE, origin.tree(), found);
    }

    void each(Step step, Consumer<Value> consumer) {
        Code code = body.code;
        Label done = new Label();
        Value attribute = attribute(step);
        if (attribute != null) {
            code.jumpIf(Opcodes.IFLT, true, done, attribute.index());
            consumer.accept(attribute.as(Shape.NODE));
            code.place(done);
            return;
        }
        if (step.axis() == Axis.NAMESPACE
                || (step.axis() == Axis.SUBTREE
                        && step.tests().stream().anyMatch(test -> test.kinds() == Type.NAMESPACES))) {
            body.linkage.needNamespaceNodes();
        }
        Value origin = body.values.node(step.origin());
        int wanted = body.type(step).kinds();
        Walk walk = walk(step.axis(), origin.tree(), origin.index(), wanted);
        Local limit = walk.limit == null ? null : code.local(int.class, walk.limit);
        Local index = code.local(int.class, walk.start);
        Value node = Value.stable(Shape.NODE, origin.tree(), index);
        Label top = code.here();
        Label rejected = new Label();
        boolean isFound = limit != null && skipToName(step, origin.tree(), index, limit);
        if (limit != null) {
            code.jumpIf(Opcodes.IF_ICMPGE, true, done, index, limit);
        } else if (step.axis() != Axis.SELF) {
            code.jumpIf(Opcodes.IFLT, true, done, index);
        }
        if (!isFound) {
            test(step.tests(), wanted, walk.met, node, rejected);
            rejectOffAxis(step.axis(), wanted, origin, node, rejected);
        }
        consumer.accept(node);
        code.place(rejected);
        if (walk.next != null) {
            index.set(walk.next.apply(index));
            code.jump(top);
        }
        code.place(done);
    }

    /** Moves the index to the next element that the step names, or to the limit. False if it is no such step. */
    private boolean skipToName(Step step, Operand tree, Local index, Local limit) {
        Member search =
                switch (step.axis()) {
                    case CHILD, FOLLOWING_SIBLING -> AMONG_SIBLINGS;
                    case DESCENDANT, FOLLOWING -> IN_RANGE;
                    default -> null;
                };
        Name name = soleName(step, Type.ELEMENTS);
        if (search == null || name == null) {
            return false;
        }
        Operand tag = body.code.integer(Kind.tag(Kind.ELEMENT, body.linkage.nameCode(name)));
        index.set(body.code.call(search, tree, index, limit, tag));
        return true;
    }

    void each(Term.Pull pull, Consumer<Value> consumer) {
        Code code = body.code;
        Operand origin = body.values.node(pull.origin()).spread();
        Local cursor = code.local(Cursor.class, code.create(CURSOR, origin, code.constant(pull.axis())));
        Label done = new Label();
        Label next = code.here();
        code.jumpIf(Opcodes.IFEQ, true, done, code.call(pull.at(), ADVANCE, cursor));
        Value node = Value.stable(
                Shape.NODE,
                code.local(Tree.class, code.call(CURSOR_TREE, cursor)),
                code.local(int.class, code.call(CURSOR_NODE, cursor)));
        test(pull.tests(), body.type(pull).kinds(), Type.NODES, node, next);
        consumer.accept(node);
        code.jump(next);
        code.place(done);
    }

    private Walk walk(Axis axis, Operand tree, Operand from, int wanted) {
        Code code = body.code;
        UnaryOperator<Operand> after = index -> code.apply(Opcodes.IADD, index, code.integer(1));
        UnaryOperator<Operand> before = index -> code.apply(Opcodes.ISUB, index, code.integer(1));
        UnaryOperator<Operand> end = index -> code.call(END, tree, index);
        UnaryOperator<Operand> parent = index -> code.call(PARENT, tree, index);
        UnaryOperator<Operand> previous = index -> code.call(PREVIOUS_SIBLING, tree, index);
        Operand firstChild = code.call(FIRST_CHILD, tree, from);
        int ancestors = Type.DOCUMENTS | Type.ELEMENTS;
        return switch (axis) {
            case CHILD, CONTENT ->
                wanted == Type.CHILDREN
                        ? new Walk(firstChild, end.apply(from), end, Type.CHILDREN)
                        : new Walk(after.apply(from), end.apply(from), end, Type.NODES);
            case ATTRIBUTE, NAMESPACE -> new Walk(after.apply(from), firstChild, after, Type.NODES);
            case DESCENDANT -> new Walk(after.apply(from), end.apply(from), after, Type.NODES);
            case DESCENDANT_OR_SELF, SUBTREE -> new Walk(from, end.apply(from), after, Type.NODES);
            case FOLLOWING -> new Walk(end.apply(from), code.call(SIZE, tree), after, Type.NODES);
            case FOLLOWING_SIBLING ->
                new Walk(end.apply(from), code.call(SIBLINGS_END, tree, from), end, Type.CHILDREN);
            case SELF -> new Walk(from, null, null, Type.NODES);
            case PARENT -> new Walk(parent.apply(from), null, null, ancestors);
            case ANCESTOR -> new Walk(parent.apply(from), null, parent, ancestors);
            case ANCESTOR_OR_SELF -> new Walk(from, null, parent, Type.NODES);
            case PRECEDING -> new Walk(before.apply(from), null, before, Type.NODES);
            case PRECEDING_OR_ANCESTOR_OR_SELF -> new Walk(from, null, before, Type.NODES);
            case PRECEDING_SIBLING -> new Walk(previous.apply(from), null, previous, Type.CHILDREN);
        };
    }

    /** Rejects what a walk meets but the test alone cannot tell from the nodes of the axis. */
    private void rejectOffAxis(Axis axis, int wanted, Value origin, Value node, Label rejected) {
        Code code = body.code;
        if (axis == Axis.PRECEDING) {
            code.jumpIf(Opcodes.IF_ICMPGT, true, rejected, code.call(END, node.spread()), origin.index());
        } else if ((axis == Axis.DESCENDANT_OR_SELF || axis == Axis.PRECEDING_OR_ANCESTOR_OR_SELF)
                && (wanted & (Type.ATTRIBUTES | Type.NAMESPACES)) != 0) {
            Label accepted = new Label();
            code.jumpIf(Opcodes.IF_ICMPEQ, true, accepted, node.index(), origin.index());
            code.jumpIf(Opcodes.IFNE, true, rejected, code.call(IS_ATTACHED, node.spread()));
            code.place(accepted);
        }
    }

    private void test(List<NodeType> tests, int wanted, int met, Value node, Label rejected) {
        int anyName = 0;
        List<NodeType> named = new ArrayList<>();
        for (NodeType test : tests) {
            if (test.isNameless()) {
                anyName |= test.kinds() & wanted;
            } else if ((test.kinds() & wanted) != 0) {
                named.add(test);
            }
        }
        if ((met & ~anyName) == 0) {
            return;
        }
        if (anyName != 0 || named.isEmpty()) {
            named.add(new NodeType(anyName, null, null));
        }
        Label accepted = new Label();
        for (int i = 0; i < named.size(); i++) {
            boolean isLast = i == named.size() - 1;
            jumpIf(named.get(i), node, !isLast, isLast ? rejected : accepted);
        }
        body.code.place(accepted);
    }

    private void jumpIf(NodeType test, Value node, boolean sense, Label target) {
        Code code = body.code;
        Name name = test.name();
        int kind = Integer.numberOfTrailingZeros(test.kinds());
        if (name != null && body.linkage.hasCode(name)) {
            Operand tag = code.integer(Kind.tag(kind, body.linkage.nameCode(name)));
            code.jumpIf(Opcodes.IF_ICMPEQ, sense, target, code.call(TAG, node.spread()), tag);
        } else if (!test.isNameless()) {
            code.jumpIf(Opcodes.IFNE, sense, target, code.call(ADMITS, code.constant(test), node.spread()));
        } else if (Integer.bitCount(test.kinds()) == 1) {
            code.jumpIf(Opcodes.IF_ICMPEQ, sense, target, code.call(KIND, node.spread()), code.integer(kind));
        } else {
            Operand shifted = code.apply(Opcodes.ISHR, code.integer(test.kinds()), code.call(KIND, node.spread()));
            code.jumpIf(Opcodes.IFNE, sense, target, code.apply(Opcodes.IAND, shifted, code.integer(1)));
        }
    }
}
