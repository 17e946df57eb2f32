package dev.sinter.runtime.exslt;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.JavaObject;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;

/** EXSLT's common module, and what {@code func:function} needs. */
public final class ExsltCommon {
    private ExsltCommon() {}

    /** A document that the stylesheet has made counts as a result tree fragment. */
    @Function("exsl:object-type($value as item()*) as xs:string")
    public static String objectType(Run run, Sequence value) {
        Item first = value.first();
        if (first == null || first.isNode()) {
            boolean isFragment = value.size() == 1
                    && first instanceof Node node
                    && node.tree().kind(node.index()) == Kind.DOCUMENT
                    && node.tree().origin().documentUri().isEmpty()
                    && !node.equals(run.source());
            return isFragment ? "RTF" : "node-set";
        }
        if (value.size() > 1 || first instanceof JavaObject) {
            return "external";
        }
        if (first instanceof StringValue) {
            return "string";
        }
        return first instanceof Numeric ? "number" : first instanceof BooleanValue ? "boolean" : "external";
    }

    /** The value of a {@code func:function}, from all that its body gave. Each {@code func:result} gave an array of one. */
    public static Sequence resultOf(Sequence given) {
        Sequence result = null;
        for (int i = 0; i < given.size(); i++) {
            Item item = given.get(i);
            if (item instanceof ArrayItem wrapper && result == null) {
                result = wrapper.members().get(0);
            } else if (!(item instanceof Node node
                    && node.tree().kind(node.index()) == Kind.TEXT
                    && node.string().isEmpty())) {
                throw new Fault(
                        "XTTE0780", "a func:function must give one func:result at most, and make no nodes outside it");
            }
        }
        return result == null ? StringValue.of("") : result;
    }
}
