package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Functions on functions (Functions and Operators 3.1, 16). One that calls its argument asks for the run, because the
 * argument may not be pure.
 */
public final class HigherOrderFunctions {
    private HigherOrderFunctions() {}

    @Function("fn:function-name($f as function(*)) as xs:QName?")
    public static @Nullable Item functionName(FunctionItem f) {
        Name name = f.name();
        return name == null ? null : QNameValue.of(name);
    }

    @Function("fn:function-arity($f as function(*)) as xs:integer")
    public static long functionArity(FunctionItem f) {
        return f.arity();
    }

    @Function("fn:for-each($items as item()*, $action as function(item()) as item()*) as item()*")
    public static Sequence forEach(Run run, Sequence items, FunctionItem action) {
        ItemList results = new ItemList();
        for (int i = 0, size = items.size(); i < size; i++) {
            results.addAll(action.call(items.get(i)));
        }
        return results;
    }

    @Function("fn:filter($items as item()*, $test as function(item()) as xs:boolean) as item()*")
    public static Sequence filter(Run run, Sequence items, FunctionItem test) {
        ItemList kept = new ItemList();
        for (int i = 0, size = items.size(); i < size; i++) {
            Item item = items.get(i);
            if (test.call(item).isTrue()) {
                kept.add(item);
            }
        }
        return kept;
    }

    @Function(
            "fn:fold-left($items as item()*, $zero as item()*, $f as function(item()*, item()) as item()*) as item()*")
    public static Sequence foldLeft(Run run, Sequence items, Sequence zero, FunctionItem f) {
        Sequence result = zero;
        for (int i = 0, size = items.size(); i < size; i++) {
            result = f.call(result, items.get(i));
        }
        return result;
    }

    @Function(
            "fn:fold-right($items as item()*, $zero as item()*, $f as function(item(), item()*) as item()*) as item()*")
    public static Sequence foldRight(Run run, Sequence items, Sequence zero, FunctionItem f) {
        Sequence result = zero;
        for (int i = items.size() - 1; i >= 0; i--) {
            result = f.call(items.get(i), result);
        }
        return result;
    }

    @Function(
            "fn:for-each-pair($left as item()*, $right as item()*, $f as function(item(), item()) as item()*) as item()*")
    public static Sequence forEachPair(Run run, Sequence left, Sequence right, FunctionItem f) {
        ItemList results = new ItemList();
        for (int i = 0, size = Math.min(left.size(), right.size()); i < size; i++) {
            results.addAll(f.call(left.get(i), right.get(i)));
        }
        return results;
    }

    @Function("fn:apply($f as function(*), $arguments as array(*)) as item()*")
    public static Sequence apply(Run run, FunctionItem f, ArrayItem arguments) {
        if (f.arity() != arguments.count()) {
            throw new Fault(
                    "FOAP0001",
                    "the function has arity " + f.arity() + ", but the array has size " + arguments.count());
        }
        return FunctionOperators.call(f, arguments);
    }

    @Function("fn:load-xquery-module($uri as xs:string) as map(*)")
    public static Item loadXqueryModule(Run run, String uri) {
        return loadXqueryModule(run, uri, MapItem.NONE);
    }

    @Function("fn:load-xquery-module($uri as xs:string, $options as map(*)) as map(*)")
    @SuppressWarnings("DoNotCallSuggester")
    public static Item loadXqueryModule(Run run, String uri, MapItem options) {
        throw new Fault("FOQM0006", "Sinter has no XQuery processor");
    }
}
