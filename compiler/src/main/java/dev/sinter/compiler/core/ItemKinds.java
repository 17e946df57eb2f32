package dev.sinter.compiler.core;

import dev.sinter.runtime.tree.AnnotatedType;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.DocumentType;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.ArrayType;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.ItemType;
import dev.sinter.runtime.value.MapType;
import org.jspecify.annotations.Nullable;

/** Relates item types to the kinds of {@link Type}, which are coarser. */
public final class ItemKinds {
    private ItemKinds() {}

    public static int of(Atomic value) {
        if (value instanceof IntegerValue integer && integer.type() == AtomicType.INTEGER) {
            int bits = integer.bigValue().abs().bitLength();
            return bits <= 31 ? Type.INTS : bits <= 62 ? Type.LONGS : Type.OTHER_INTEGERS;
        }
        return switch (value.type()) {
            case STRING -> Type.STRINGS;
            case UNTYPED_ATOMIC -> Type.UNTYPED;
            case ANY_URI -> Type.URIS;
            case BOOLEAN -> Type.BOOLEANS;
            case DOUBLE -> Type.DOUBLES;
            default -> othersOf(value.type());
        };
    }

    /** The kinds that some item of the type has. */
    static int covering(@Nullable ItemType type) {
        if (type instanceof NodeType node) {
            return node.kinds();
        } else if (type instanceof AnnotatedType annotated) {
            return covering(annotated.node());
        } else if (type instanceof MapType || type instanceof ArrayType || type instanceof FunctionType) {
            return type instanceof MapType ? Type.MAPS : type instanceof ArrayType ? Type.ARRAYS : Type.FUNCTIONS;
        }
        return type instanceof AtomicType atomic
                ? coveringAtomic(atomic)
                : type instanceof DocumentType ? Type.DOCUMENTS : Type.ITEMS;
    }

    private static int coveringAtomic(AtomicType atomic) {
        return switch (atomic) {
            case ANY_ATOMIC, UNTYPED_ATOMIC, ANY_URI, BOOLEAN, DOUBLE, NUMERIC -> withinAtomic(atomic);
            default -> withinAtomic(atomic) | othersOf(atomic);
        };
    }

    private static int othersOf(AtomicType type) {
        return type.isA(AtomicType.INTEGER)
                ? Type.OTHER_INTEGERS
                : type.isA(AtomicType.NUMERIC) ? Type.OTHER_NUMBERS : Type.OTHERS;
    }

    /** The kinds all of whose items have the type. */
    static int within(@Nullable ItemType type) {
        if (type instanceof NodeType node) {
            return node.isNameless() ? node.kinds() : 0;
        } else if (MapType.ANY.equals(type) || ArrayType.ANY.equals(type) || FunctionType.ANY.equals(type)) {
            return covering(type);
        }
        return type instanceof AtomicType atomic ? withinAtomic(atomic) : type == null ? Type.ITEMS : 0;
    }

    private static int withinAtomic(AtomicType atomic) {
        return switch (atomic) {
            case ANY_ATOMIC -> Type.ATOMICS;
            case STRING -> Type.STRINGS;
            case UNTYPED_ATOMIC -> Type.UNTYPED;
            case ANY_URI -> Type.URIS;
            case BOOLEAN -> Type.BOOLEANS;
            case DOUBLE -> Type.DOUBLES;
            case NUMERIC -> Type.NUMBERS;
            case INTEGER, DECIMAL -> Type.INTEGERS;
            default -> 0;
        };
    }

    /** The kinds of node that an axis can lead to from nodes of some kinds. */
    public static int onAxis(Axis axis, int origins) {
        int ancestors = Type.DOCUMENTS | Type.ELEMENTS;
        return switch (axis) {
            case CHILD, DESCENDANT, FOLLOWING, FOLLOWING_SIBLING, PRECEDING, PRECEDING_SIBLING -> Type.CHILDREN;
            case DESCENDANT_OR_SELF -> Type.CHILDREN | origins;
            case ATTRIBUTE -> Type.ATTRIBUTES;
            case NAMESPACE -> Type.NAMESPACES;
            case CONTENT -> Type.CHILDREN | Type.ATTRIBUTES;
            case SELF -> origins;
            case PARENT, ANCESTOR -> ancestors;
            case ANCESTOR_OR_SELF -> ancestors | origins;
            case PRECEDING_OR_ANCESTOR_OR_SELF -> Type.CHILDREN | ancestors | origins;
            case SUBTREE -> Type.NODES;
        };
    }
}
