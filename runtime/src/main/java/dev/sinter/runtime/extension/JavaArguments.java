package dev.sinter.runtime.extension;

import dev.sinter.Value;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.exec.PublicValues;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.BinaryValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.JavaObject;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.XmlChars;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.NodeList;

/**
 * Converts a value to the type of a Java parameter. Where that takes one thing, the first item counts, as in XPath 1.0.
 *
 * @param isCompatible whether every number is a double, as in XPath 1.0
 */
record JavaArguments(Run run, boolean isCompatible) {
    /** As {@link Overloads} has it. */
    Class<?> kindOf(Sequence value) {
        Item first = value.first();
        if (first == null || first.isNode()) {
            return NodeList.class;
        } else if (first instanceof Numeric && value.size() == 1) {
            return first instanceof IntegerValue && !isCompatible ? Long.class : Double.class;
        }
        return Objects.requireNonNull(natural(value)).getClass();
    }

    @Nullable
    Object convert(Sequence value, Class<?> type) {
        Item first = value.first();
        if (type == Value.class) {
            return shared(value);
        } else if (value.size() == 1 && first instanceof JavaObject held && type.isInstance(held.object())) {
            return held.object();
        } else if (type == String.class || type == CharSequence.class) {
            return ItemValues.plainString(value);
        } else if (type == boolean.class || type == Boolean.class) {
            return first instanceof JavaObject held && held.object() instanceof Boolean truth ? truth : value.isTrue();
        } else if (type.isPrimitive() || (first != null && Number.class.isAssignableFrom(type))) {
            return scalar(value, type);
        } else if (type.getPackageName().equals("org.w3c.dom") && (first == null || first.isNode())) {
            return checked(new DomCopies(run).of(value, type), value, type);
        } else if (type == dev.sinter.Document.class && first instanceof Node node) {
            return PublicValues.get().document(node);
        } else if (type.isArray() || (type != Object.class && type.isAssignableFrom(List.class))) {
            return several(value, type);
        }
        return checked(natural(value), value, type);
    }

    /** What a parameter of the type {@code Object} gets. Nodes stay a {@link Value}, so that they can come back as they were. */
    @Nullable
    Object natural(Sequence value) {
        Item first = value.first();
        if (first == null) {
            return null;
        } else if (first.isNode()) {
            return shared(value);
        } else if (value.size() > 1) {
            return several(value, List.class);
        } else if (first instanceof JavaObject held) {
            return held.object();
        }
        return isCompatible && first instanceof Numeric
                ? (Object) first.number()
                : shared(value).toJava();
    }

    private Value shared(Sequence value) {
        run.shareTrees();
        return (Value) PublicValues.get().wrap(value, run);
    }

    /** The items, or the members of an XPath array. */
    private Object several(Sequence value, Class<?> type) {
        if (type == byte[].class && value.first() instanceof BinaryValue) {
            return Objects.requireNonNull(natural(value));
        }
        List<? extends Sequence> members = value.size() == 1 && value.get(0) instanceof ArrayItem array
                ? array.members()
                : IntStream.range(0, value.size()).mapToObj(value::get).toList();
        Class<?> memberType = type.isArray() ? type.getComponentType() : Object.class;
        Object array = Array.newInstance(memberType, members.size());
        for (int i = 0; i < members.size(); i++) {
            Array.set(array, i, convert(members.get(i), memberType));
        }
        return type.isArray() ? array : new ArrayList<>(Arrays.asList((Object[]) array));
    }

    /** A fraction is cut off for an integer type, but a number that is out of its range is an error. */
    private Object scalar(Sequence value, Class<?> type) {
        String name = type.getSimpleName();
        if (type == char.class && !(value.first() instanceof Numeric)) {
            String text = ItemValues.plainString(value);
            if (text.isEmpty()) {
                throw unfit(value, type);
            }
            return text.charAt(0);
        }
        try {
            return switch (name) {
                case "double", "Double", "Number" -> ItemValues.number(value);
                case "float", "Float" -> (float) ItemValues.number(value);
                case "BigDecimal" -> decimal(value);
                case "BigInteger" -> decimal(value).toBigInteger();
                case "long", "Long" -> decimal(value).toBigInteger().longValueExact();
                case "int", "Integer" -> decimal(value).toBigInteger().intValueExact();
                case "short", "Short" -> decimal(value).toBigInteger().shortValueExact();
                case "byte", "Byte" -> decimal(value).toBigInteger().byteValueExact();
                case "char" -> (char) decimal(value).toBigInteger().intValueExact();
                default -> throw unfit(value, type);
            };
        } catch (NumberFormatException | ArithmeticException outOfRange) {
            throw unfit(value, type);
        }
    }

    private static BigDecimal decimal(Sequence value) {
        return new BigDecimal(XmlChars.trim(ItemValues.plainString(value)));
    }

    private static @Nullable Object checked(@Nullable Object converted, Sequence value, Class<?> type) {
        if (converted != null && !type.isInstance(converted)) {
            throw unfit(value, type);
        }
        return converted;
    }

    private static Fault unfit(Sequence value, Class<?> type) {
        Item first = value.first();
        String what = first instanceof JavaObject held
                ? "a " + held.object().getClass().getName()
                : first instanceof Atomic ? "\"" + first.string() + "\"" : first == null ? "nothing" : first.typeName();
        return new Fault(
                JavaCalls.FAILED,
                "Java needs a value of the type " + type.getTypeName() + " here, but is given " + what);
    }
}
