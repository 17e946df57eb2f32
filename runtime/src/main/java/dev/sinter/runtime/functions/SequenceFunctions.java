package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Rounding;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.Slice;
import org.jspecify.annotations.Nullable;

/** General functions on sequences, and those that test cardinality (Functions and Operators 3.1, 14.1 and 14.3). */
public final class SequenceFunctions {
    private SequenceFunctions() {}

    @Function("fn:head($items as item()*) as item()?")
    public static @Nullable Item head(Sequence items) {
        return items.first();
    }

    @Function("fn:tail($items as item()*) as item()*")
    public static Sequence tail(Sequence items) {
        return Slice.of(items, 1, items.size());
    }

    @Function("fn:insert-before($items as item()*, $position as xs:integer, $inserts as item()*) as item()*")
    public static Sequence insertBefore(Sequence items, long position, Sequence inserts) {
        int index = (int) Math.min(Math.max(position, 1) - 1, items.size());
        return splice(items, index, inserts, index);
    }

    @Function("fn:remove($items as item()*, $position as xs:integer) as item()*")
    public static Sequence remove(Sequence items, long position) {
        return position < 1 || position > items.size()
                ? items
                : splice(items, (int) position - 1, Sequence.EMPTY, (int) position);
    }

    private static Sequence splice(Sequence items, int keptUntil, Sequence inserts, int keptFrom) {
        ItemList result = new ItemList();
        result.addAll(Slice.of(items, 0, keptUntil));
        result.addAll(inserts);
        result.addAll(Slice.of(items, keptFrom, items.size()));
        return result;
    }

    @Function("fn:reverse($items as item()*) as item()*")
    public static Sequence reverse(Sequence items) {
        ItemList result = new ItemList();
        for (int i = items.size() - 1; i >= 0; i--) {
            result.add(items.get(i));
        }
        return result;
    }

    @Function("fn:subsequence($items as item()*, $start as xs:double) as item()*")
    public static Sequence subsequence(Sequence items, double start) {
        return between(items, Rounding.round(start), Double.POSITIVE_INFINITY);
    }

    @Function("fn:subsequence($items as item()*, $start as xs:double, $length as xs:double) as item()*")
    public static Sequence subsequence(Sequence items, double start, double length) {
        double first = Rounding.round(start);
        return between(items, first, first + Rounding.round(length));
    }

    private static Sequence between(Sequence items, double first, double limit) {
        return first < limit
                ? Slice.of(items, (int) Math.max(first - 1, 0), (int) Math.min(limit - 1, items.size()))
                : Sequence.EMPTY;
    }

    @Function("fn:unordered($items as item()*) as item()*")
    public static Sequence unordered(Sequence items) {
        return items;
    }

    @Function("fn:zero-or-one($items as item()*) as item()?")
    public static @Nullable Item zeroOrOne(Sequence items) {
        if (items.size() > 1) {
            throw new Fault("FORG0003", "zero-or-one() has " + items.size() + " items");
        }
        return items.first();
    }

    @Function("fn:one-or-more($items as item()*) as item()+")
    public static Sequence oneOrMore(Sequence items) {
        if (items.size() == 0) {
            throw new Fault("FORG0004", "one-or-more() has no item");
        }
        return items;
    }

    @Function("fn:exactly-one($items as item()*) as item()")
    public static Item exactlyOne(Sequence items) {
        if (items.size() != 1) {
            throw new Fault("FORG0005", "exactly-one() has " + items.size() + " items");
        }
        return items.get(0);
    }
}
