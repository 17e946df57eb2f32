package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.IntegerRange;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.List;

/** What generated code calls to make, call and look into functions, maps and arrays. */
public final class FunctionOperators {
    private FunctionOperators() {}

    /** A dynamic call, whose arguments are the members of an array. */
    public static Sequence call(Sequence function, Sequence arguments) {
        ArrayItem array = (ArrayItem) arguments.get(0);
        return function(function, array.count()).call(array.members().toArray(new Sequence[0]));
    }

    public static Sequence call0(Sequence function) {
        return function(function, 0).call();
    }

    public static Sequence call1(Sequence function, Sequence first) {
        return function instanceof MapItem map
                ? Sequence.ofNullable(map.find(MapItem.key(first)))
                : function(function, 1).call(first);
    }

    public static Sequence call2(Sequence function, Sequence first, Sequence second) {
        return function(function, 2).call(first, second);
    }

    public static Sequence call3(Sequence function, Sequence first, Sequence second, Sequence third) {
        return function(function, 3).call(first, second, third);
    }

    /**
     * A partial application.
     *
     * @param arguments an array with a member for every argument, also for a placeholder
     * @param holes has {@code ?} at the index of each placeholder
     */
    public static Sequence partial(Sequence function, Sequence arguments, String holes) {
        ArrayItem array = (ArrayItem) arguments.get(0);
        return new PartialFunction(function(function, array.count()), array, holes);
    }

    private static FunctionItem function(Sequence value, int arity) {
        if (value.size() != 1 || !(value.get(0) instanceof FunctionItem function)) {
            String found = value.size() == 1 ? value.get(0).typeName() : "a sequence of " + value.size() + " items";
            throw new Fault("XPTY0004", "only a function can be called, not " + found);
        }
        if (function.arity() != arity) {
            throw new Fault("XPTY0004", "the function has arity " + function.arity() + ", not " + arity);
        }
        return function;
    }

    /** {@code items?(keys)}, with keys that are not yet atomized. */
    public static Sequence lookup(Sequence items, Sequence keys) {
        if (items instanceof Item item && keys instanceof Atomic key) {
            return lookupOne(item, key);
        }
        Sequence values = items.size() == 0 ? Sequence.EMPTY : Atomization.of(keys);
        ItemList found = new ItemList();
        for (int i = 0, size = items.size(); i < size; i++) {
            Item item = items.get(i);
            if (!(item instanceof MapItem || item.isArray())) {
                throw noEntries(item);
            }
            for (int k = 0; k < values.size(); k++) {
                found.addAll(lookupOne(item, (Atomic) values.get(k)));
            }
        }
        return found;
    }

    private static Sequence lookupOne(Item item, Atomic key) {
        if (item instanceof MapItem map) {
            return Sequence.ofNullable(map.find(key));
        }
        if (item instanceof ArrayItem array) {
            return array.at(key);
        }
        throw noEntries(item);
    }

    /** {@code items?*}. */
    public static Sequence lookupAll(Sequence items) {
        ItemList found = new ItemList();
        for (int i = 0, size = items.size(); i < size; i++) {
            Item item = items.get(i);
            if (item instanceof MapItem map) {
                for (MapEntry entry : map.entries()) {
                    found.addAll(entry.value());
                }
            } else if (item instanceof ArrayItem array) {
                for (int member = 0; member < array.count(); member++) {
                    found.addAll(array.member(member));
                }
            } else {
                throw noEntries(item);
            }
        }
        return found;
    }

    private static Fault noEntries(Item item) {
        return new Fault("XPTY0004", "the operator ? needs a map or an array, not " + item.typeName());
    }

    /** {@code concat#arity}. */
    public static Sequence concatenation(long arity) {
        return new Concatenation((int) arity);
    }

    /** Nodes and atomic values that atomize as the items do; the very same sequence if it has nothing else. */
    public static Sequence atomizable(Sequence items) {
        if (items instanceof NodeList || items instanceof IntegerRange) {
            return items;
        }
        Sequence flat = Atomization.flatten(items);
        for (int i = 0, size = flat.size(); i < size; i++) {
            if (flat.get(i) instanceof FunctionItem function) {
                throw function.notAtomizable();
            }
        }
        return flat;
    }

    /** An array with a member for each item. */
    public static Sequence curlyArray(Sequence items) {
        List<Item> members = new ArrayList<>(items.size());
        for (int i = 0, size = items.size(); i < size; i++) {
            members.add(items.get(i));
        }
        return ArrayItem.of(members);
    }

    public static Sequence emptyArray() {
        return ArrayItem.NONE;
    }

    public static Sequence appendMember(Sequence array, Sequence member) {
        return ((ArrayItem) array.get(0)).append(member);
    }

    public static Sequence emptyMap() {
        return MapItem.NONE;
    }

    /** The map with one more entry, whose key is not yet atomized. */
    public static Sequence addEntry(Sequence map, Sequence key, Sequence value, String duplicateCode) {
        return add((MapItem) map.get(0), MapItem.key(key), value, duplicateCode);
    }

    static MapItem add(MapItem map, Atomic key, Sequence value, String duplicateCode) {
        MapItem larger = map.put(key, value);
        if (larger.count() == map.count()) {
            throw new Fault(duplicateCode, "the map would have the key \"" + key + "\" twice");
        }
        return larger;
    }

    /** As {@code xsl:map}. */
    public static Sequence mergeMaps(Sequence maps) {
        MapItem merged = MapItem.NONE;
        for (int i = 0, size = maps.size(); i < size; i++) {
            if (!(maps.get(i) instanceof MapItem map)) {
                throw new Fault(
                        "XTTE3375",
                        "the content of xsl:map must be maps, but has "
                                + maps.get(i).typeName());
            }
            for (MapEntry entry : map.entries()) {
                merged = add(merged, entry.key(), entry.value(), "XTDE3365");
            }
        }
        return merged;
    }
}
