package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.List;

/** Functions on maps (Functions and Operators 3.1, 17.1). */
public final class MapFunctions {
    private MapFunctions() {}

    @Function("map:merge($maps as map(*)*) as map(*)")
    public static Item merge(Sequence maps) {
        return MapMerger.merge(maps, "use-first");
    }

    @Function("map:merge($maps as map(*)*, $options as map(*)) as map(*)")
    public static Item merge(Sequence maps, MapItem options) {
        return MapMerger.merge(
                maps,
                new Options(options)
                        .choice("FOJS0005", "duplicates", "use-first", "use-last", "use-any", "combine", "reject"));
    }

    @Function("map:size($map as map(*)) as xs:integer")
    public static long size(MapItem map) {
        return map.count();
    }

    @Function("map:keys($map as map(*)) as xs:anyAtomicType*")
    public static Sequence keys(MapItem map) {
        ItemList keys = new ItemList();
        for (MapEntry entry : map.entries()) {
            keys.add(entry.key());
        }
        return keys;
    }

    @Function("map:contains($map as map(*), $key as xs:anyAtomicType) as xs:boolean")
    public static boolean contains(MapItem map, Atomic key) {
        return map.find(key) != null;
    }

    @Function("map:get($map as map(*), $key as xs:anyAtomicType) as item()*")
    public static Sequence get(MapItem map, Atomic key) {
        return Sequence.ofNullable(map.find(key));
    }

    @Function("map:find($input as item()*, $key as xs:anyAtomicType) as array(*)")
    public static Item find(Sequence input, Atomic key) {
        List<Sequence> found = new ArrayList<>();
        search(input, key, found);
        return ArrayItem.of(found);
    }

    private static void search(Sequence input, Atomic key, List<Sequence> found) {
        Sequence items = Atomization.flatten(input);
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof MapItem map) {
                Sequence value = map.find(key);
                if (value != null) {
                    found.add(value);
                }
                for (MapEntry entry : map.entries()) {
                    search(entry.value(), key, found);
                }
            }
        }
    }

    @Function("map:put($map as map(*), $key as xs:anyAtomicType, $value as item()*) as map(*)")
    public static Item put(MapItem map, Atomic key, Sequence value) {
        return map.put(key, value);
    }

    @Function("map:entry($key as xs:anyAtomicType, $value as item()*) as map(*)")
    public static Item entry(Atomic key, Sequence value) {
        return MapItem.NONE.put(key, value);
    }

    @Function("map:remove($map as map(*), $keys as xs:anyAtomicType*) as map(*)")
    public static Item remove(MapItem map, Sequence keys) {
        MapItem rest = map;
        for (int i = 0; i < keys.size(); i++) {
            rest = rest.remove(keys.get(i).atomize());
        }
        return rest;
    }

    @Function("map:for-each($map as map(*), $action as function(xs:anyAtomicType, item()*) as item()*) as item()*")
    public static Sequence forEach(Run run, MapItem map, FunctionItem action) {
        ItemList results = new ItemList();
        for (MapEntry entry : map.entries()) {
            results.addAll(action.call(entry.key(), entry.value()));
        }
        return results;
    }
}
