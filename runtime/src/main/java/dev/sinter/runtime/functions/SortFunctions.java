package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.sort.SortRule;
import dev.sinter.runtime.exec.sort.Sorter;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.IntegerRange;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorting sequences and arrays (Functions and Operators 3.1, 16.2.6 and 17.3.17). */
public final class SortFunctions {
    private SortFunctions() {}

    @Function("fn:sort($items as item()*, $collation as xs:string? := ()) as item()*")
    public static Sequence sort(StaticContext context, Sequence items, @Nullable Item collation) {
        return sortItems(items, collationOf(context, collation), null);
    }

    @Function(
            "fn:sort($items as item()*, $collation as xs:string?, $key as function(item()) as xs:anyAtomicType*) as item()*")
    public static Sequence sort(
            Run run, StaticContext context, Sequence items, @Nullable Item collation, FunctionItem key) {
        return sortItems(items, collationOf(context, collation), key);
    }

    @Function("array:sort($array as array(*), $collation as xs:string? := ()) as array(*)")
    public static Item sortArray(StaticContext context, ArrayItem array, @Nullable Item collation) {
        return ArrayItem.of(sorted(array.members(), collationOf(context, collation), null));
    }

    @Function(
            "array:sort($array as array(*), $collation as xs:string?, $key as function(item()*) as xs:anyAtomicType*) as array(*)")
    public static Item sortArray(
            Run run, StaticContext context, ArrayItem array, @Nullable Item collation, FunctionItem key) {
        return ArrayItem.of(sorted(array.members(), collationOf(context, collation), key));
    }

    private static Collation collationOf(StaticContext context, @Nullable Item collation) {
        return context.collation(collation == null ? context.defaultCollation() : collation.string());
    }

    private static Sequence sortItems(Sequence items, Collation collation, @Nullable FunctionItem key) {
        List<Sequence> values = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            values.add(items.get(i));
        }
        ItemList result = new ItemList();
        for (Sequence item : sorted(values, collation, key)) {
            result.addAll(item);
        }
        return result;
    }

    private static List<Sequence> sorted(List<Sequence> values, Collation collation, @Nullable FunctionItem key) {
        List<Keyed> keyed = new ArrayList<>(values.size());
        boolean areSingle = true;
        for (Sequence value : values) {
            Sequence atoms = key == null ? Atomization.of(value) : key.call(value);
            areSingle &= atoms.size() <= 1;
            keyed.add(new Keyed(value, atoms, collation));
        }
        if (areSingle) {
            return bySingleKeys(keyed, collation);
        }
        Collections.sort(keyed);
        List<Sequence> result = new ArrayList<>(keyed.size());
        for (Keyed each : keyed) {
            result.add(each.value());
        }
        return result;
    }

    /** As fast as {@code xsl:sort}. */
    private static List<Sequence> bySingleKeys(List<Keyed> keyed, Collation collation) {
        Sorter sorter = Sorter.of(IntegerRange.of(IntegerValue.of(0), IntegerValue.of(keyed.size() - 1L)));
        sorter.startKey(SortRule.ascending(collation));
        for (Keyed each : keyed) {
            sorter.add(each.key());
        }
        Sequence order;
        try {
            order = sorter.sorted();
        } catch (Fault fault) {
            throw fault.code().equals("XTDE1030") ? new Fault("XPTY0004", fault.description()) : fault;
        }
        List<Sequence> result = new ArrayList<>(keyed.size());
        for (int i = 0; i < order.size(); i++) {
            result.add(
                    keyed.get((int) ((IntegerValue) order.get(i)).longValue()).value());
        }
        return result;
    }

    /** Keys compare value by value, and NaN is the least. */
    private record Keyed(Sequence value, Sequence key, Collation collation) implements Comparable<Keyed> {
        @Override
        public int compareTo(Keyed other) {
            for (int i = 0; i < Math.min(key.size(), other.key.size()); i++) {
                int order = compare(key.get(i).atomize(), other.key.get(i).atomize());
                if (order != 0) {
                    return order;
                }
            }
            return key.size() - other.key.size();
        }

        private int compare(Atomic left, Atomic right) {
            if (left instanceof StringValue && right instanceof StringValue) {
                return collation.compare(left.string(), right.string());
            }
            if (Comparisons.areSame(left, right)) {
                return 0;
            }
            return Comparisons.value(Relation.LT, left, right) || left.isNaN() ? -1 : 1;
        }
    }
}
