package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.ItemType;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * A sequence type as a run tests it.
 *
 * @param item null for {@code item()}
 */
public record RequiredType(@Nullable ItemType item, int fewest, int most) {
    public boolean matches(Sequence value) {
        return value.size() >= fewest && value.size() <= most && firstMisfit(value) == null;
    }

    private @Nullable Item firstMisfit(Sequence value) {
        if (item == null || (value instanceof NodeList && isAnyNode(item))) {
            return null;
        }
        for (int i = 0, size = value.size(); i < size; i++) {
            if (!item.matches(value.get(i))) {
                return value.get(i);
            }
        }
        return null;
    }

    private static boolean isAnyNode(ItemType type) {
        return type instanceof NodeType node && node.kinds() == NodeType.ANY.kinds();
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
            return check(value, code, role);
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
