package dev.sinter.conformance;

import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.saxon.functions.CallableFunction;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmFunctionItem;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.trans.SymbolicName;
import net.sf.saxon.type.SpecificFunctionType;

/** Shows one of Sinter's functions to the engine that judges it. The name and the type are copied, and a call comes back. */
final class FunctionTransfer {
    private final FunctionItem function;
    private final ItemTransfer results;

    FunctionTransfer(FunctionItem function, ItemTransfer results) {
        this.function = function;
        this.results = results;
    }

    XdmItem transfer() {
        Name name = function.name();
        return new XdmFunctionItem(
                name == null
                        ? new CallableFunction((context, arguments) -> call(arguments), type())
                        : new CallableFunction(
                                new SymbolicName.F(
                                        new StructuredQName(name.prefix(), name.uri(), name.local()), function.arity()),
                                (context, arguments) -> call(arguments),
                                type()));
    }

    private SpecificFunctionType type() {
        FunctionType type = function.type();
        String inline = IntStream.range(0, type.arity())
                .mapToObj(i -> "$a" + i + " as " + type.parameter(i))
                .collect(Collectors.joining(", ", "function(", ") as " + type.result() + " { error() }"));
        return (SpecificFunctionType)
                ((net.sf.saxon.om.FunctionItem) Xdm.select(inline, null).getUnderlyingValue()).getFunctionItemType();
    }

    private GroundedValue call(net.sf.saxon.om.Sequence[] arguments) {
        Sequence[] own =
                Arrays.stream(arguments).map(FunctionTransfer::argument).toArray(Sequence[]::new);
        return results.transfer(function.call(own)).getUnderlyingValue();
    }

    private static Sequence argument(net.sf.saxon.om.Sequence value) {
        ItemList items = new ItemList();
        for (XdmItem item : XdmValue.wrap(value)) {
            if (!(item instanceof XdmAtomicValue atomic)) {
                throw new Unjudgeable("the runner can pass only atomic values to a function");
            }
            AtomicType type = AtomicType.named(atomic.getTypeName().getLocalName());
            items.add(Casts.cast(StringValue.of(atomic.getStringValue()), type, Namespaces.NONE));
        }
        return items;
    }
}
