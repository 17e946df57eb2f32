package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.exec.NodeValues;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.DoubleParser;
import dev.sinter.runtime.value.DoublePrinter;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.net.URI;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * Changes the shape of a value. Each method may emit statements, so it must be called before anything is pushed. All
 * are total: a term that never returns may stand where any shape is wanted.
 */
final class Conversions {
    private static final Member BOOLEAN_BOX = Member.method(BooleanValue.class, "of", boolean.class);
    private static final Member INTEGER_BOX = Member.method(IntegerValue.class, "of", long.class);
    private static final Member DOUBLE_BOX = Member.method(DoubleValue.class, "of", double.class);
    private static final Member STRING_BOX = Member.method(StringValue.class, "of", String.class);
    private static final Member UNTYPED_BOX = Member.method(StringValue.class, "untyped", String.class);
    private static final Member URI_BOX = Member.method(StringValue.class, "uri", String.class);
    private static final Member NODE_BOX = Member.constructor(Node.class, Tree.class, int.class);
    private static final Member OPTIONAL_BOX = Member.method(Nodes.class, "box", Tree.class, int.class);
    private static final Member FIRST = Member.method(Sequence.class, "first");
    private static final Member FIRST_TREE = Member.method(Nodes.class, "firstTree", Sequence.class);
    private static final Member FIRST_INDEX = Member.method(Nodes.class, "firstIndex", Sequence.class);
    private static final Member IS_TRUE = Member.method(Sequence.class, "isTrue");
    private static final Member INTEGER = Member.method(ItemValues.class, "integer", Sequence.class);
    private static final Member NUMBER = Member.method(ItemValues.class, "number", Sequence.class);
    private static final Member STRING = Member.method(ItemValues.class, "string", Sequence.class);
    private static final Member PLAIN_STRING = Member.method(ItemValues.class, "plainString", Sequence.class);
    private static final Member NODE_STRING = Member.method(NodeValues.class, "string", Tree.class, int.class);
    private static final Member NODE_NUMBER = Member.method(NodeValues.class, "number", Tree.class, int.class);
    private static final Member PARSE = Member.method(DoubleParser.class, "parse", String.class);
    private static final Member PRINT = Member.method(DoublePrinter.class, "print", double.class);
    private static final Member PRINT_PLAIN = Member.method(DoublePrinter.class, "printPlain", double.class);
    private static final Member PRINT_LONG = Member.method(Long.class, "toString", long.class);

    private final Code code;

    Conversions(Code code) {
        this.code = code;
    }

    /** The same value in a shape that it is known to fit. */
    Value to(Shape shape, Value value) {
        if (shape == value.shape() || (shape.isNode() && value.shape().isNode())) {
            return value.as(shape);
        }
        if (shape.isNode()) {
            Operand nodes = stable(to(Shape.SEQUENCE, value)).operand();
            return new Value(shape, List.of(code.call(FIRST_TREE, nodes), code.call(FIRST_INDEX, nodes)), false);
        }
        Operand converted =
                switch (shape) {
                    case BOOLEAN -> code.call(IS_TRUE, boxed(value));
                    case LONG -> code.call(INTEGER, boxed(value));
                    case DOUBLE -> number(value);
                    case STRING, UNTYPED, URI -> string(value, false);
                    case SEQUENCE -> boxed(value);
                    // Only a term that never returns gets here; null suits the verifier whatever the class.
                    default -> code.apply(Opcodes.ACONST_NULL, code.apply(Opcodes.POP, boxed(value)));
                };
        return Value.once(shape, converted);
    }

    /** The value in locals, unless it can be pushed many times already. */
    Value stable(Value value) {
        return stable(value, Type.opaque(Object.class));
    }

    Value stable(Value value, Type type) {
        if (value.isStable()) {
            return value;
        }
        Slot slot = Slot.allocate(code, value.shape(), type);
        slot.set(value);
        return slot.value();
    }

    /** The empty sequence; or, in a shape that cannot be empty, a value that is never read. */
    Value nothing(Shape shape) {
        if (shape.isNode()) {
            return Value.stable(shape, code.zero(Tree.class), code.integer(Tree.NO_NODE));
        }
        Class<?> javaType = shape.parts(Type.opaque(Object.class)).get(0);
        return Value.stable(
                shape, shape == Shape.SEQUENCE ? code.staticField(Sequence.class, "EMPTY") : code.zero(javaType));
    }

    Operand boxed(Value value) {
        return switch (value.shape()) {
            case BOOLEAN -> code.call(BOOLEAN_BOX, value.operand());
            case LONG -> code.call(INTEGER_BOX, value.operand());
            case DOUBLE -> code.call(DOUBLE_BOX, value.operand());
            case STRING -> code.call(STRING_BOX, value.operand());
            case UNTYPED -> code.call(UNTYPED_BOX, value.operand());
            case URI -> code.call(URI_BOX, value.operand());
            case NODE -> code.create(NODE_BOX, value.spread());
            case OPTIONAL_NODE -> code.call(OPTIONAL_BOX, value.spread());
            case SEQUENCE, OPAQUE -> value.operand();
        };
    }

    /** The first item as an instance of a class of items, or null. */
    Operand item(Class<?> itemClass, Value value) {
        boolean isItem = value.shape() != Shape.SEQUENCE && value.shape() != Shape.OPTIONAL_NODE;
        return code.cast(itemClass, isItem ? boxed(value) : code.call(FIRST, boxed(value)));
    }

    /** The string of the first item. */
    Operand string(Value value, boolean plain) {
        return switch (value.shape()) {
            case STRING, UNTYPED, URI -> value.operand();
            case LONG -> code.call(PRINT_LONG, value.operand());
            case DOUBLE -> code.call(plain ? PRINT_PLAIN : PRINT, value.operand());
            case NODE, OPTIONAL_NODE -> code.call(NODE_STRING, value.spread());
            default -> code.call(plain ? PLAIN_STRING : STRING, boxed(value));
        };
    }

    /** The number of the first item. */
    Operand number(Value value) {
        return switch (value.shape()) {
            case DOUBLE -> value.operand();
            case LONG -> code.apply(Opcodes.L2D, value.operand());
            case BOOLEAN -> code.apply(Opcodes.I2D, value.operand());
            case STRING, UNTYPED -> code.call(PARSE, value.operand());
            case NODE, OPTIONAL_NODE -> code.call(NODE_NUMBER, value.spread());
            default -> code.call(NUMBER, boxed(value));
        };
    }
}
