package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.output.ParameterDocument;
import dev.sinter.runtime.output.ResultOutput;
import dev.sinter.runtime.output.SeparatedOutput;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serializing to a string (Functions and Operators 3.1, 14.7.3). */
public final class SerializationFunctions {
    private SerializationFunctions() {}

    @Function("fn:serialize($items as item()*, $parameters as item()? := ()) as xs:string")
    public static String serialize(Sequence items, @Nullable Item parameters) {
        Map<String, String> properties = propertiesOf(parameters);
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Node node && isAttributeOrNamespace(node)) {
                throw new Fault("SENR0001", "serialize() cannot write " + node.typeName() + " outside an element");
            }
        }
        StringWriter text = new StringWriter();
        ResultOutput result = ResultOutput.to(text, new OutputFormat(properties, false));
        String separator = properties.get("item-separator");
        Output out = separator == null ? result : SeparatedOutput.before(result, separator);
        out.items(items);
        result.finish();
        return text.toString();
    }

    private static boolean isAttributeOrNamespace(Node node) {
        int kind = node.tree().kind(node.index());
        return kind == Kind.ATTRIBUTE || kind == Kind.NAMESPACE;
    }

    private static Map<String, String> propertiesOf(@Nullable Item parameters) {
        Map<String, String> properties = new HashMap<>();
        if (parameters instanceof Node node && ParameterDocument.isParameters(node.tree(), node.index())) {
            ParameterDocument.apply(node.tree(), node.index(), properties);
        } else if (parameters != null) {
            throw new Fault(
                    "XPTY0004",
                    "serialize() needs an output:serialization-parameters element, but has " + parameters.typeName());
        }
        properties.putIfAbsent("method", "xml");
        properties.putIfAbsent("indent", "no");
        if (properties.getOrDefault("standalone", "omit").equals("omit")) {
            properties.putIfAbsent("omit-xml-declaration", "yes");
        }
        return properties;
    }
}
