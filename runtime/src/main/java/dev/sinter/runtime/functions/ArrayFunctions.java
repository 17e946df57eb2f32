package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Functions on arrays (Functions and Operators 3.1, 17.3). */
public final class ArrayFunctions {
    private ArrayFunctions() {}

    @Function("array:size($array as array(*)) as xs:integer")
    public static long size(ArrayItem array) {
        return array.count();
    }

    @Function("array:get($array as array(*), $position as xs:integer) as item()*")
    public static Sequence get(ArrayItem array, long position) {
        return array.member(array.index(position));
    }

    @Function("array:put($array as array(*), $position as xs:integer, $member as item()*) as array(*)")
    public static Item put(ArrayItem array, long position, Sequence member) {
        return array.put(array.index(position), member);
    }

    @Function("array:append($array as array(*), $member as item()*) as array(*)")
    public static Item append(ArrayItem array, Sequence member) {
        return array.append(member);
    }

    @Function("array:subarray($array as array(*), $start as xs:integer) as array(*)")
    public static Item subarray(ArrayItem array, long start) {
        return array.subarray(gapBefore(array, start), array.count());
    }

    @Function("array:subarray($array as array(*), $start as xs:integer, $length as xs:integer) as array(*)")
    public static Item subarray(ArrayItem array, long start, long length) {
        int from = gapBefore(array, start);
        if (length < 0) {
            throw new Fault("FOAY0002", "the length of a subarray cannot be " + length);
        }
        if (length > array.count() - from) {
            throw array.outOfBounds(array.count() + 1L);
        }
        return array.subarray(from, from + (int) length);
    }

    /** The index of a position that may also be just after the last member. */
    private static int gapBefore(ArrayItem array, long position) {
        return position == array.count() + 1L ? array.count() : array.index(position);
    }

    @Function("array:remove($array as array(*), $positions as xs:integer*) as array(*)")
    public static Item remove(ArrayItem array, Sequence positions) {
        BitSet removed = new BitSet();
        for (int i = 0; i < positions.size(); i++) {
            removed.set(array.index(((IntegerValue) positions.get(i)).longValue()));
        }
        List<Sequence> rest = new ArrayList<>();
        for (int i = removed.nextClearBit(0); i < array.count(); i = removed.nextClearBit(i + 1)) {
            rest.add(array.member(i));
        }
        return ArrayItem.of(rest);
    }

    @Function("array:insert-before($array as array(*), $position as xs:integer, $member as item()*) as array(*)")
    public static Item insertBefore(ArrayItem array, long position, Sequence member) {
        List<Sequence> members = array.members();
        members.add(gapBefore(array, position), member);
        return ArrayItem.of(members);
    }

    @Function("array:head($array as array(*)) as item()*")
    public static Sequence head(ArrayItem array) {
        return get(array, 1);
    }

    @Function("array:tail($array as array(*)) as array(*)")
    public static Item tail(ArrayItem array) {
        return array.subarray(array.index(1) + 1, array.count());
    }

    @Function("array:reverse($array as array(*)) as array(*)")
    public static Item reverse(ArrayItem array) {
        List<Sequence> members = array.members();
        Collections.reverse(members);
        return ArrayItem.of(members);
    }

    /** The first array is not copied, since it is often an accumulator. */
    @Function("array:join($arrays as array(*)*) as array(*)")
    public static Item join(Sequence arrays) {
        ArrayItem joined = arrays.size() == 0 ? ArrayItem.NONE : (ArrayItem) arrays.get(0);
        for (int i = 1; i < arrays.size(); i++) {
            ArrayItem next = (ArrayItem) arrays.get(i);
            for (int member = 0; member < next.count(); member++) {
                joined = joined.append(next.member(member));
            }
        }
        return joined;
    }

    @Function("array:flatten($input as item()*) as item()*")
    public static Sequence flatten(Sequence input) {
        return Atomization.flatten(input);
    }

    @Function("array:for-each($array as array(*), $action as function(item()*) as item()*) as array(*)")
    public static Item forEach(Run run, ArrayItem array, FunctionItem action) {
        List<Sequence> results = new ArrayList<>(array.count());
        for (int i = 0; i < array.count(); i++) {
            results.add(action.call(array.member(i)));
        }
        return ArrayItem.of(results);
    }

    @Function("array:filter($array as array(*), $test as function(item()*) as xs:boolean) as array(*)")
    public static Item filter(Run run, ArrayItem array, FunctionItem test) {
        List<Sequence> kept = new ArrayList<>();
        for (int i = 0; i < array.count(); i++) {
            Sequence member = array.member(i);
            if (test.call(member).isTrue()) {
                kept.add(member);
            }
        }
        return ArrayItem.of(kept);
    }

    @Function(
            "array:fold-left($array as array(*), $zero as item()*, $f as function(item()*, item()*) as item()*) as item()*")
    public static Sequence foldLeft(Run run, ArrayItem array, Sequence zero, FunctionItem f) {
        Sequence result = zero;
        for (int i = 0; i < array.count(); i++) {
            result = f.call(result, array.member(i));
        }
        return result;
    }

    @Function(
            "array:fold-right($array as array(*), $zero as item()*, $f as function(item()*, item()*) as item()*) as item()*")
    public static Sequence foldRight(Run run, ArrayItem array, Sequence zero, FunctionItem f) {
        Sequence result = zero;
        for (int i = array.count() - 1; i >= 0; i--) {
            result = f.call(array.member(i), result);
        }
        return result;
    }

    @Function(
            "array:for-each-pair($left as array(*), $right as array(*), $f as function(item()*, item()*) as item()*) as array(*)")
    public static Item forEachPair(Run run, ArrayItem left, ArrayItem right, FunctionItem f) {
        List<Sequence> results = new ArrayList<>();
        for (int i = 0; i < Math.min(left.count(), right.count()); i++) {
            results.add(f.call(left.member(i), right.member(i)));
        }
        return ArrayItem.of(results);
    }
}
