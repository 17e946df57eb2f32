package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.exec.NodeValues;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Arithmetic;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits arithmetic, comparisons, atomization and checks: as instructions where the shapes allow, or else as calls. */
final class Operators {
    private static final Member APPLY =
            Member.method(Arithmetic.class, "apply", Operator.class, Atomic.class, Atomic.class);
    private static final Member LONG_MOD = Member.method(Arithmetic.class, "mod", long.class, long.class);
    private static final Member LONG_IDIV = Member.method(Arithmetic.class, "idiv", long.class, long.class);
    private static final Member DOUBLE_MOD = Member.method(Arithmetic.class, "mod", double.class, double.class);
    private static final Member VALUE =
            Member.method(Comparisons.class, "value", Relation.class, Atomic.class, Atomic.class);
    private static final Member GENERAL = ofSequences("general");
    private static final Member GENERAL_IN = Member.method(
            Comparisons.class, "generalIn", Relation.class, Sequence.class, Sequence.class, Namespaces.class);
    private static final Member COMPATIBLE = ofSequences("compatible");
    private static final Member ORDER =
            Member.method(Comparisons.class, "compareCodepoints", String.class, String.class);
    private static final Member EQUALS = Member.method(String.class, "equals", Object.class);
    private static final Member HAS_BYTES = Member.method(Tree.class, "hasValue", int.class, byte[].class);
    private static final Member HAS_VALUE_OF =
            Member.method(Tree.class, "hasValueOf", int.class, Tree.class, int.class);
    private static final Member HAS_STRING =
            Member.method(NodeValues.class, "hasString", Tree.class, int.class, String.class);
    private static final Member ATOMIZE = Member.method(Item.class, "atomize");
    private static final Member CHECK =
            Member.method(RequiredType.class, "check", Sequence.class, String.class, String.class);
    private static final Member CONVERT =
            Member.method(RequiredType.class, "convert", Sequence.class, String.class, String.class);

    private final Body body;

    Operators(Body body) {
        this.body = body;
    }

    private static Member ofSequences(String method) {
        return Member.method(Comparisons.class, method, Relation.class, Sequence.class, Sequence.class);
    }

    Value calculate(Calculate sum) {
        Code code = body.code;
        Conversions conversions = body.conversions;
        Shape shape = Shape.of(body.type(sum));
        Value left = body.values.of(sum.left());
        Value right = body.values.of(sum.right());
        if (shape == Shape.LONG) {
            Operand a = conversions.to(shape, left).operand();
            return Value.once(
                    shape, onLongs(sum, a, conversions.to(shape, right).operand()));
        }
        if (shape == Shape.DOUBLE && left.shape().isNumber() && right.shape().isNumber()) {
            return Value.once(shape, onDoubles(sum, conversions.number(left), conversions.number(right)));
        }
        return Value.once(
                Shape.SEQUENCE, code.call(sum.at(), APPLY, code.constant(sum.operator()), atomic(left), atomic(right)));
    }

    private Operand onLongs(Calculate sum, Operand left, Operand right) {
        return switch (sum.operator()) {
            case PLUS -> body.code.apply(Opcodes.LADD, left, right);
            case MINUS -> body.code.apply(Opcodes.LSUB, left, right);
            case TIMES -> body.code.apply(Opcodes.LMUL, left, right);
            default -> body.code.call(sum.at(), sum.operator() == Operator.MOD ? LONG_MOD : LONG_IDIV, left, right);
        };
    }

    private Operand onDoubles(Calculate sum, Operand left, Operand right) {
        return switch (sum.operator()) {
            case PLUS -> body.code.apply(Opcodes.DADD, left, right);
            case MINUS -> body.code.apply(Opcodes.DSUB, left, right);
            case TIMES -> body.code.apply(Opcodes.DMUL, left, right);
            case DIV -> body.code.apply(Opcodes.DDIV, left, right);
            default -> body.code.call(DOUBLE_MOD, left, right);
        };
    }

    void jumpIf(Compare compare, boolean sense, Label target) {
        Code code = body.code;
        Relation relation = compare.relation();
        if (compare.rules() != Rules.VALUE) {
            code.jumpIf(Opcodes.IFNE, sense, target, general(compare));
        } else if (relation.isEquality() && isText(compare.left()) && isText(compare.right())) {
            code.jumpIf(
                    Opcodes.IFNE,
                    sense == (relation == Relation.EQ),
                    target,
                    sameText(compare.left(), compare.right()));
        } else {
            Value left = body.values.of(compare.left());
            Value right = body.values.of(compare.right());
            Operand order = order(relation, left, right);
            if (order != null) {
                code.jumpIf(condition(relation), sense, target, order);
            } else {
                Operand holds = code.call(compare.at(), VALUE, code.constant(relation), atomic(left), atomic(right));
                code.jumpIf(Opcodes.IFNE, sense, target, holds);
            }
        }
    }

    private Operand general(Compare compare) {
        Code code = body.code;
        Operand relation = code.constant(compare.relation());
        Operand left = body.values.boxed(compare.left());
        Operand right = body.values.boxed(compare.right());
        if (compare.rules() == Rules.COMPATIBLE) {
            return code.call(compare.at(), COMPATIBLE, relation, left, right);
        }
        return body.type(compare.left()).union(body.type(compare.right())).mayHave(Type.OTHERS | Type.ARRAYS)
                ? code.call(compare.at(), GENERAL_IN, relation, left, right, code.constant(compare.namespaces()))
                : code.call(compare.at(), GENERAL, relation, left, right);
    }

    /** A number whose sign orders two unboxed values, or null if they are not such. With NaN, only NE holds of it. */
    private @Nullable Operand order(Relation relation, Value left, Value right) {
        Code code = body.code;
        if (left.shape() == Shape.LONG && right.shape() == Shape.LONG) {
            return code.apply(Opcodes.LCMP, left.operand(), right.operand());
        } else if (left.shape().isNumber() && right.shape().isNumber()) {
            int opcode = relation == Relation.LT || relation == Relation.LE ? Opcodes.DCMPG : Opcodes.DCMPL;
            return code.apply(opcode, body.conversions.number(left), body.conversions.number(right));
        } else if (left.shape() == Shape.BOOLEAN && right.shape() == Shape.BOOLEAN) {
            return code.apply(Opcodes.ISUB, left.operand(), right.operand());
        }
        return left.shape().isText() && right.shape().isText()
                ? code.call(ORDER, left.operand(), right.operand())
                : null;
    }

    private static int condition(Relation relation) {
        return switch (relation) {
            case EQ -> Opcodes.IFEQ;
            case NE -> Opcodes.IFNE;
            case LT -> Opcodes.IFLT;
            case LE -> Opcodes.IFLE;
            case GT -> Opcodes.IFGT;
            case GE -> Opcodes.IFGE;
        };
    }

    private boolean isText(Term term) {
        return body.type(term).isOne(Type.STRINGS | Type.UNTYPED | Type.URIS);
    }

    /** Compares a node's value where it lies, without making a string of it. */
    private Operand sameText(Term left, Term right) {
        Code code = body.code;
        Term leftNode = oneNodeOf(left);
        Term rightNode = oneNodeOf(right);
        if (leftNode == null) {
            return rightNode != null
                    ? sameText(right, left)
                    : code.call(EQUALS, body.strings.of(left), body.strings.of(right));
        }
        Operand node = body.values.as(Shape.NODE, leftNode).spread();
        if (rightNode != null) {
            return code.call(
                    HAS_VALUE_OF, node, body.values.as(Shape.NODE, rightNode).spread());
        }
        String literal = Terms.literalString(right);
        return literal != null
                ? code.call(HAS_BYTES, node, code.constant(new Constants.Utf8Of(literal)))
                : code.call(HAS_STRING, node, body.strings.of(right));
    }

    private @Nullable Term oneNodeOf(Term term) {
        Term node = body.strings.nodeOf(term);
        return node != null && body.type(node).isOne() ? node : null;
    }

    Value atomize(Atomize atomize) {
        Value item = body.values.of(atomize.item());
        Shape shape = Shape.of(body.type(atomize));
        if (!body.type(atomize.item()).mayHave(Type.NODES)) {
            return item;
        }
        return shape.isText()
                ? Value.once(shape, body.conversions.string(item, false))
                : Value.once(Shape.SEQUENCE, body.code.call(ATOMIZE, body.conversions.item(Item.class, item)));
    }

    Value check(Check check) {
        Code code = body.code;
        boolean lacksOnlyPresence = body.type(check.input())
                .isWithin(Type.optional(Type.within(check.type()).kinds()));
        if (lacksOnlyPresence && check.type().fewest() == 1 && Shape.of(body.type(check)) == Shape.NODE) {
            Value node = body.conversions.stable(body.values.as(Shape.OPTIONAL_NODE, check.input()));
            Label present = new Label();
            code.jumpIf(Opcodes.IFGE, true, present, node.index());
            code.apply(
                            Opcodes.POP,
                            checked(
                                    check,
                                    body.conversions.nothing(Shape.SEQUENCE).operand()))
                    .push();
            code.place(present);
            return node.as(Shape.NODE);
        }
        return Value.once(Shape.SEQUENCE, checked(check, body.values.boxed(check.input())));
    }

    private Operand checked(Check check, Operand value) {
        Code code = body.code;
        Member member = check.converts() ? CONVERT : CHECK;
        return code.call(
                check.at(),
                member,
                code.constant(check.type()),
                value,
                code.string(check.code()),
                code.string(check.role()));
    }

    private Operand atomic(Value value) {
        return body.conversions.item(Atomic.class, value);
    }
}
