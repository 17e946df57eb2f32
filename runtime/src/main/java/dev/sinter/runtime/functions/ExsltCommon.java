package dev.sinter.runtime.functions;

import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;

/** The functions of EXSLT's common module. */
public final class ExsltCommon {
    private ExsltCommon() {}

    /** A result tree fragment is a document here, so it counts as a node-set. */
    @Function("exsl:object-type($value as item()*) as xs:string")
    public static String objectType(Sequence value) {
        Item first = value.first();
        if (first == null || first.isNode()) {
            return "node-set";
        }
        if (value.size() > 1) {
            return "external";
        }
        if (first instanceof StringValue) {
            return "string";
        }
        return first instanceof Numeric ? "number" : first instanceof BooleanValue ? "boolean" : "external";
    }
}
