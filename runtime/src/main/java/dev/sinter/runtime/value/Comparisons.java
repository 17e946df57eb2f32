package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.util.HashSet;
import java.util.Set;

/** Value comparisons and general comparisons (XPath 3.1, 3.7), under the code point collation. */
public final class Comparisons {
    /** With more items than this on both sides, a test for equal strings uses a hash table. */
    private static final int FEW = 4;

    private Comparisons() {}

    /** A value comparison. An untyped value counts as a string. */
    public static boolean value(Relation relation, Atomic left, Atomic right) {
        if (left instanceof Numeric a && right instanceof Numeric b) {
            return numbers(relation, a, b);
        }
        if (left instanceof StringValue && right instanceof StringValue) {
            return relation.isEquality()
                    ? left.string().equals(right.string()) == (relation == Relation.EQ)
                    : relation.holds(compareCodepoints(left.string(), right.string()));
        }
        if (left instanceof BooleanValue && right instanceof BooleanValue) {
            return relation.holds(left.number(), right.number());
        }
        return others(relation, left, right);
    }

    private static boolean others(Relation relation, Atomic left, Atomic right) {
        if (relation.isEquality() ? areComparable(left, right) : areOrdered(left, right)) {
            return relation.holds(order(left, right));
        }
        throw new Fault(
                "XPTY0004",
                "an " + left.type() + " and an " + right.type() + " cannot be compared with " + relation.symbol());
    }

    /** Whether {@code eq} is defined for two values. */
    public static boolean areComparable(Atomic left, Atomic right) {
        if (left instanceof Numeric) {
            return right instanceof Numeric;
        }
        if (left instanceof CalendarValue a && right instanceof CalendarValue b) {
            return a.primitiveType() == b.primitiveType();
        }
        return left instanceof BinaryValue ? left.type() == right.type() : left.getClass() == right.getClass();
    }

    /** Whether {@code lt} is defined for two values. */
    public static boolean areOrdered(Atomic left, Atomic right) {
        if (left instanceof DurationValue duration) {
            return duration.isTotallyOrdered() && left.type() == right.type();
        }
        boolean hasOrder = left instanceof CalendarValue moment
                ? moment.hasDate() || moment.hasTime()
                : !(left instanceof QNameValue);
        return hasOrder && areComparable(left, right);
    }

    /** Compares comparable values that are neither numbers nor strings. Unless they are ordered, only zero has a meaning. */
    public static int order(Atomic left, Atomic right) {
        if (left instanceof CalendarValue a && right instanceof CalendarValue b) {
            return a.compare(b);
        }
        if (left instanceof DurationValue a && right instanceof DurationValue b) {
            return a.compare(b);
        }
        if (left instanceof BinaryValue a && right instanceof BinaryValue b) {
            return a.compare(b);
        }
        return left instanceof BooleanValue
                ? Boolean.compare(left.isTrue(), right.isTrue())
                : left.equals(right) ? 0 : 1;
    }

    private static boolean numbers(Relation relation, Numeric a, Numeric b) {
        if (a instanceof DoubleValue || b instanceof DoubleValue) {
            return relation.holds(a.number(), b.number());
        }
        if (a instanceof IntegerValue x && b instanceof IntegerValue y && x.fitsLong() && y.fitsLong()) {
            return relation.holds(Long.compare(x.longValue(), y.longValue()));
        }
        if (a instanceof FloatValue || b instanceof FloatValue) {
            return relation.holds(a.floatValue(), b.floatValue());
        }
        return relation.holds(a.decimal().compareTo(b.decimal()));
    }

    /** Negative, zero or positive. {@link String#compareTo} differs where a surrogate meets U+E000 and above. */
    public static int compareCodepoints(String left, String right) {
        for (int i = 0, shared = Math.min(left.length(), right.length()); i < shared; i++) {
            char a = left.charAt(i);
            char b = right.charAt(i);
            if (a != b) {
                return Character.isSurrogate(a) == Character.isSurrogate(b) ? a - b : Character.isSurrogate(a) ? 1 : -1;
            }
        }
        return left.length() - right.length();
    }

    /** A general comparison of operands that are not yet atomized. */
    public static boolean general(Relation relation, Sequence left, Sequence right) {
        return (left.hasArray() || right.hasArray())
                ? anyPair(relation, Atomization.flatten(left), Atomization.flatten(right), false)
                : anyPair(relation, left, right, false);
    }

    /** As {@link #general}, where an operand may hold names: an untyped value that meets one may have a prefix. */
    public static boolean generalIn(Relation relation, Sequence left, Sequence right, Namespaces namespaces) {
        if (left.hasArray() || right.hasArray()) {
            return generalIn(relation, Atomization.flatten(left), Atomization.flatten(right), namespaces);
        }
        if (!(left.first() instanceof QNameValue || right.first() instanceof QNameValue)) {
            return general(relation, left, right);
        }
        for (int i = 0; i < left.size(); i++) {
            for (int j = 0; j < right.size(); j++) {
                Atomic a = left.get(i).atomize();
                Atomic b = right.get(j).atomize();
                if (pair(relation, asNameLike(a, b, namespaces), asNameLike(b, a, namespaces), false)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Atomic asNameLike(Atomic value, Atomic other, Namespaces namespaces) {
        return value.type() == AtomicType.UNTYPED_ATOMIC && other instanceof QNameValue
                ? Casts.cast(value, AtomicType.QNAME, namespaces)
                : value;
    }

    /** As {@link #general}, in XPath 1.0 compatibility mode. */
    public static boolean compatible(Relation relation, Sequence left, Sequence right) {
        int leftSize = left.size();
        int rightSize = right.size();
        Item a = leftSize == 1 ? left.get(0) : null;
        Item b = rightSize == 1 ? right.get(0) : null;
        if (a instanceof BooleanValue || b instanceof BooleanValue) {
            return relation.holds(left.isTrue() ? 1 : 0, right.isTrue() ? 1 : 0);
        }
        if (left.hasArray() || right.hasArray()) {
            return compatible(relation, Atomization.flatten(left), Atomization.flatten(right));
        }
        if (a != null && b != null) {
            boolean asNumbers = !relation.isEquality() || a instanceof Numeric || b instanceof Numeric;
            return asNumbers
                    ? relation.holds(a.number(), b.number())
                    : compatiblePair(relation, a.atomize(), b.atomize());
        }
        if (relation.isEquality()) {
            return anyPair(relation, left, right, true);
        }
        boolean less = relation == Relation.LT || relation == Relation.LE;
        return relation.holds(extreme(left, !less), extreme(right, less));
    }

    /** The greatest or the least of the items as numbers; NaN only if there is no other. */
    private static double extreme(Sequence items, boolean greatest) {
        double best = Double.NaN;
        for (int i = 0, size = items.size(); i < size; i++) {
            double number = items.get(i).number();
            if (Double.isNaN(best) || (greatest ? number > best : number < best)) {
                best = number;
            }
        }
        return best;
    }

    private static boolean anyPair(Relation relation, Sequence left, Sequence right, boolean compatible) {
        if (left.size() == 0 || right.size() == 0) {
            return false;
        }
        if (right.size() == 1) {
            Atomic b = right.get(0).atomize();
            for (int i = 0, size = left.size(); i < size; i++) {
                if (pair(relation, left.get(i).atomize(), b, compatible)) {
                    return true;
                }
            }
            return false;
        }
        if (left.size() < right.size()) {
            return anyPair(relation.swapped(), right, left, compatible);
        }
        return anyOfMany(relation, left, right, compatible);
    }

    /** Atomizes the shorter operand, which is on the right, only once. */
    private static boolean anyOfMany(Relation relation, Sequence left, Sequence right, boolean compatible) {
        Atomic[] values = new Atomic[right.size()];
        Set<String> strings = relation == Relation.EQ && values.length > FEW ? new HashSet<>() : null;
        for (int i = 0; i < values.length; i++) {
            values[i] = right.get(i).atomize();
            if (strings != null && isPlainText(values[i])) {
                strings.add(values[i].string());
            } else {
                strings = null;
            }
        }
        for (int i = 0, size = left.size(); i < size; i++) {
            Atomic a = left.get(i).atomize();
            if ((strings != null && isPlainText(a))
                    ? strings.contains(a.string())
                    : anyValue(relation, a, values, compatible)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPlainText(Atomic value) {
        return value instanceof StringValue && value.type() != AtomicType.ANY_URI;
    }

    private static boolean anyValue(Relation relation, Atomic a, Atomic[] values, boolean compatible) {
        for (Atomic b : values) {
            if (pair(relation, a, b, compatible)) {
                return true;
            }
        }
        return false;
    }

    private static boolean pair(Relation relation, Atomic a, Atomic b, boolean compatible) {
        return compatible ? compatiblePair(relation, a, b) : value(relation, adapt(a, b), adapt(b, a));
    }

    private static boolean compatiblePair(Relation relation, Atomic a, Atomic b) {
        if (a instanceof Numeric || b instanceof Numeric) {
            return relation.holds(a.number(), b.number());
        }
        if ((isPlainText(a) && isPlainText(b))
                || a.type().isA(AtomicType.STRING)
                || b.type().isA(AtomicType.STRING)) {
            return a.string().equals(b.string()) == (relation == Relation.EQ);
        }
        return value(relation, adapt(a, b), adapt(b, a));
    }

    /** Casts an untyped value to suit the value that it is compared with. */
    private static Atomic adapt(Atomic value, Atomic other) {
        if (value.type() != AtomicType.UNTYPED_ATOMIC || isPlainText(other)) {
            return value;
        }
        return other instanceof Numeric
                ? DoubleValue.of(Casts.toDouble(value.string()))
                : Casts.cast(
                        value,
                        other instanceof CalendarValue moment ? moment.primitiveType() : other.type(),
                        Namespaces.NONE);
    }

    /** Whether two values are {@code eq}, or both NaN. Values that cannot be compared are not the same. */
    public static boolean areSame(Atomic left, Atomic right) {
        return areComparable(left, right) && (value(Relation.EQ, left, right) || (left.isNaN() && right.isNaN()));
    }
}
