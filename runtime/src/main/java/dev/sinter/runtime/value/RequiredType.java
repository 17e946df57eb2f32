package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A sequence type as a run tests it.
 *
 * @param item null for {@code item()}
 */
public record RequiredType(@Nullable ItemType item, int fewest, int most) {
    /** {@code item()*}. */
    public static final RequiredType ANY = new RequiredType(null, 0, Integer.MAX_VALUE);

    public boolean isAny() {
        return item == null && fewest == 0 && most > 1;
    }

    /** XPath 3.1, 2.5.6.1. */
    public boolean isSubtypeOf(RequiredType other) {
        if (most == 0 || item == AtomicType.ERROR) {
            return fewest > 0 || other.fewest == 0;
        }
        return fewest >= other.fewest
                && most <= other.most
                && (other.item == null || (item != null && item.isSubtypeOf(other.item)));
    }

    public boolean matches(Sequence value) {
        return value.size() >= fewest && value.size() <= most && firstMisfit(value) == null;
    }

    private @Nullable Item firstMisfit(Sequence value) {
        if (item == null || item.plainlyMatches(value)) {
            return null;
        }
        for (int i = 0, size = value.size(); i < size; i++) {
            if (!item.matches(value.get(i))) {
                return value.get(i);
            }
        }
        return null;
    }

    /** Returns the value if it matches. The role names the value in an error's message. */
    public Sequence check(Sequence value, String code, String role) {
        int size = value.size();
        if (size < fewest || size > most) {
            String found = size == 0 ? "empty" : size == 1 ? "one item" : size + " items";
            throw new Fault(code, role + " must be " + this + ", but is " + found);
        }
        Item misfit = firstMisfit(value);
        if (misfit != null) {
            throw new Fault(code, role + " must be " + this + ", but has " + misfit.typeName());
        }
        return value;
    }

    /** The function conversion rules (XPath 3.1, 3.1.5.2). */
    public Sequence convert(Sequence value, String code, String role) {
        if (!(item instanceof AtomicType wanted)) {
            return check(item instanceof FunctionType type && !type.isAny() ? coerce(value, type) : value, code, role);
        }
        if (value.hasArray()) {
            return convert(Atomization.flatten(value), code, role);
        }
        if (value.size() == 1) {
            return check(promote(value.get(0).atomize(), wanted, code, role), code, role);
        }
        if (matches(value)) {
            return value;
        }
        ItemList converted = new ItemList();
        for (int i = 0, size = value.size(); i < size; i++) {
            converted.add(promote(value.get(i).atomize(), wanted, code, role));
        }
        return check(converted, code, role);
    }

    private static Sequence coerce(Sequence functions, FunctionType type) {
        if (functions.size() == 1) {
            return CoercedFunction.of(functions.get(0), type);
        }
        ItemList coerced = new ItemList();
        for (int i = 0, size = functions.size(); i < size; i++) {
            coerced.add(CoercedFunction.of(functions.get(i), type));
        }
        return coerced;
    }

    private static Atomic promote(Atomic value, AtomicType wanted, String code, String role) {
        AtomicType type = value.type();
        if (type.isA(wanted)) {
            return value;
        }
        if (type == AtomicType.UNTYPED_ATOMIC && (wanted == AtomicType.QNAME || wanted == AtomicType.NOTATION)) {
            throw new Fault("XPTY0117", "an untyped value cannot become " + wanted);
        }
        boolean casts = type == AtomicType.UNTYPED_ATOMIC
                || (wanted == AtomicType.DOUBLE && type.isA(AtomicType.NUMERIC))
                || (wanted == AtomicType.FLOAT && type.isA(AtomicType.DECIMAL))
                || (wanted == AtomicType.STRING && type == AtomicType.ANY_URI);
        AtomicType target = wanted == AtomicType.NUMERIC ? AtomicType.DOUBLE : wanted;
        try {
            return casts ? Casts.cast(value, target, Namespaces.NONE) : value;
        } catch (Fault failure) {
            // XSLT has one code for any value that cannot be converted; XPath keeps that of the cast.
            boolean keepsCode = failure.isFatal() || !code.startsWith("XTTE");
            throw new Fault(
                    keepsCode ? failure.code() : code, role + " must be " + wanted + ", but " + failure.description());
        }
    }

    @Override
    public String toString() {
        String occurrence = most > 1 ? (fewest == 0 ? "*" : "+") : fewest == 0 ? "?" : "";
        return most == 0 ? "empty-sequence()" : (item == null ? "item()" : item.toString()) + occurrence;
    }
}
