package dev.sinter.compiler.core;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.value.RequiredType;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a term's value. Each part is a set of bits, so that the union of two types is cheap.
 *
 * @param kinds the kinds of item that may occur; the lowest bits are those of {@link Kind}
 * @param counts the sizes that may occur; none if the term never returns
 * @param order what is certain of the order of nodes
 * @param opaque the Java class of a value that is no sequence
 */
public record Type(
        int kinds, int counts, int order, @Nullable Class<?> opaque) {
    public static final int DOCUMENTS = 1 << Kind.DOCUMENT;
    public static final int ELEMENTS = 1 << Kind.ELEMENT;
    public static final int TEXTS = 1 << Kind.TEXT;
    public static final int ATTRIBUTES = 1 << Kind.ATTRIBUTE;
    public static final int NAMESPACES = 1 << Kind.NAMESPACE;
    public static final int NODES = (1 << Kind.COUNT) - 1;
    public static final int CHILDREN = NODES & ~(DOCUMENTS | ATTRIBUTES | NAMESPACES);

    /** The nodes whose typed value is untyped, not a string. */
    public static final int UNTYPED_NODES = DOCUMENTS | ELEMENTS | TEXTS | ATTRIBUTES;

    // Each of these is exactly its type; derived types are among the others.
    public static final int STRINGS = 1 << 7;
    public static final int UNTYPED = 1 << 8;
    public static final int URIS = 1 << 9;
    public static final int BOOLEANS = 1 << 10;
    public static final int DOUBLES = 1 << 11;

    /** Integers of at most 31 bits and a sign, whose sums and products fit in a {@code long}. */
    public static final int INTS = 1 << 12;

    /** Integers of at most 62 bits and a sign. */
    public static final int LONGS = 1 << 13;

    public static final int OTHER_INTEGERS = 1 << 14;
    public static final int OTHER_NUMBERS = 1 << 15;
    public static final int OTHERS = 1 << 16;
    public static final int MAPS = 1 << 17;
    public static final int ARRAYS = 1 << 18;
    public static final int OTHER_FUNCTIONS = 1 << 19;

    public static final int FUNCTIONS = MAPS | ARRAYS | OTHER_FUNCTIONS;
    public static final int INTEGERS = INTS | LONGS | OTHER_INTEGERS;
    public static final int NUMBERS = DOUBLES | INTEGERS | OTHER_NUMBERS;
    /** What a general comparison compares as strings. */
    public static final int TEXTUAL = NODES | STRINGS | UNTYPED | URIS;

    public static final int ITEMS = (1 << 20) - 1;
    public static final int ATOMICS = ITEMS & ~(NODES | FUNCTIONS);

    public static final int ZERO = 1;
    public static final int ONE = 2;
    public static final int MANY = 4;

    /** No node occurs twice. */
    public static final int DISTINCT = 1;

    /** Distinct, and in document order. */
    public static final int SORTED = 2 | DISTINCT;

    /** No node is an ancestor of another. */
    public static final int PEERS = 4;

    public static final Type NEVER = of(0, 0);
    public static final Type EMPTY = of(0, ZERO);
    public static final Type ANY = any(ITEMS);
    public static final Type STRING = one(STRINGS);
    public static final Type BOOLEAN = one(BOOLEANS);
    public static final Type DOUBLE = one(DOUBLES);
    public static final Type INT = one(INTS);

    public Type {
        if ((counts & (ONE | MANY)) == 0) {
            kinds = 0;
        } else if (kinds == 0 && opaque == null) {
            counts &= ZERO;
        }
        if ((counts & MANY) == 0 || (kinds & NODES) == 0) {
            order = SORTED | PEERS;
        }
    }

    public static Type of(int kinds, int counts) {
        return new Type(kinds, counts, 0, null);
    }

    public static Type one(int kinds) {
        return of(kinds, ONE);
    }

    public static Type optional(int kinds) {
        return of(kinds, ZERO | ONE);
    }

    public static Type any(int kinds) {
        return of(kinds, ZERO | ONE | MANY);
    }

    public static Type opaque(Class<?> javaClass) {
        return new Type(0, ONE, 0, javaClass);
    }

    /** The narrowest type that has all values of a sequence type. */
    public static Type covering(RequiredType type) {
        int counts = (type.fewest() == 0 ? ZERO : 0) | (type.most() > 0 ? ONE : 0) | (type.most() > 1 ? MANY : 0);
        return of(ItemKinds.covering(type.item()), counts);
    }

    /** The widest type all of whose values match a sequence type. */
    public static Type within(RequiredType type) {
        return of(ItemKinds.within(type.item()), covering(type).counts);
    }

    public Type union(Type other) {
        return new Type(
                kinds | other.kinds,
                counts | other.counts,
                order & other.order,
                opaque == null ? other.opaque : opaque);
    }

    public Type withKinds(int newKinds) {
        return new Type(newKinds, counts, order, opaque);
    }

    public Type withCounts(int newCounts) {
        return new Type(kinds, newCounts, order, opaque);
    }

    public Type withOrder(int newOrder) {
        return new Type(kinds, counts, newOrder, opaque);
    }

    /** Whether the items and the sizes are among another type's. */
    public boolean isWithin(Type other) {
        return isOnly(other.kinds) && (counts & ~other.counts) == 0;
    }

    public boolean isOnly(int someKinds) {
        return opaque == null && (kinds & ~someKinds) == 0;
    }

    public boolean mayHave(int someKinds) {
        return (kinds & someKinds) != 0;
    }

    public boolean isOne() {
        return counts == ONE;
    }

    public boolean isOne(int someKinds) {
        return isOne() && isOnly(someKinds);
    }

    public boolean isAtMostOne() {
        return (counts & MANY) == 0;
    }

    public boolean is(int someOrder) {
        return (order & someOrder) == someOrder;
    }
}
