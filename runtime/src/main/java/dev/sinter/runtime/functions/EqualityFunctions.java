package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.ValueKey;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.HashSet;
import java.util.Set;

/** Functions that compare the values in sequences (Functions and Operators 3.1, 14.2). */
public final class EqualityFunctions {
    private EqualityFunctions() {}

    @Function("fn:distinct-values($values as xs:anyAtomicType*) as xs:anyAtomicType*")
    public static Sequence distinctValues(StaticContext context, Sequence values) {
        return distinctValues(context, values, context.defaultCollation());
    }

    @Function("fn:distinct-values($values as xs:anyAtomicType*, $collation as xs:string) as xs:anyAtomicType*")
    public static Sequence distinctValues(StaticContext context, Sequence values, String collation) {
        Collation order = context.collation(collation);
        Set<Object> seen = new HashSet<>();
        ItemList distinct = new ItemList();
        for (int i = 0; i < values.size(); i++) {
            Atomic value = values.get(i).atomize();
            if (seen.add(ValueKey.of(order, value))) {
                distinct.add(value);
            }
        }
        return distinct;
    }

    @Function("fn:index-of($values as xs:anyAtomicType*, $target as xs:anyAtomicType) as xs:integer*")
    public static Sequence indexOf(StaticContext context, Sequence values, Atomic target) {
        return indexOf(context, values, target, context.defaultCollation());
    }

    @Function(
            "fn:index-of($values as xs:anyAtomicType*, $target as xs:anyAtomicType, $collation as xs:string) as xs:integer*")
    public static Sequence indexOf(StaticContext context, Sequence values, Atomic target, String collation) {
        Equality equality = new Equality(context.collation(collation));
        ItemList positions = new ItemList();
        for (int i = 0; i < values.size() && !target.isNaN(); i++) {
            if (equality.ofValues(values.get(i).atomize(), target)) {
                positions.add(IntegerValue.of(i + 1L));
            }
        }
        return positions;
    }

    @Function("fn:deep-equal($left as item()*, $right as item()*) as xs:boolean")
    public static boolean deepEqual(StaticContext context, Sequence left, Sequence right) {
        return deepEqual(context, left, right, context.defaultCollation());
    }

    @Function("fn:deep-equal($left as item()*, $right as item()*, $collation as xs:string) as xs:boolean")
    public static boolean deepEqual(StaticContext context, Sequence left, Sequence right, String collation) {
        return new Equality(context.collation(collation)).ofSequences(left, right);
    }
}
