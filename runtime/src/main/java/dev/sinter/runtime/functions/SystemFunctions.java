package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.ComputedNames;
import dev.sinter.runtime.exec.Evaluator;
import dev.sinter.runtime.translet.RuntimeBuild;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import java.util.Map;
import java.util.TreeMap;

/** What a stylesheet may ask about its processor (XSLT 3.0, 20.4.4). */
public final class SystemFunctions {
    private static final String XSLT = "{" + Name.XSLT_URI + "}";
    private static final String DYNAMIC_EVALUATION = "supports-dynamic-evaluation";

    private SystemFunctions() {}

    /** The JVM's own properties stay hidden: they would tell a stylesheet about the machine. */
    @Function("fn:system-property($name as xs:string) as xs:string")
    public static String systemProperty(StaticContext context, String name) {
        String expanded = ComputedNames.expandedName(name, context.namespaces(), "", "XTDE1390");
        return expanded.startsWith(XSLT) ? property(expanded.substring(XSLT.length())) : "";
    }

    /** Looking for the compiler takes time, which only the property that needs it should cost. */
    static String property(String local) {
        return local.equals(DYNAMIC_EVALUATION) && Evaluator.isAvailable()
                ? "yes"
                : properties().getOrDefault(local, "");
    }

    @Function("fn:available-system-properties() as xs:QName*")
    public static Sequence availableSystemProperties() {
        ItemList names = new ItemList();
        for (String local : properties().keySet()) {
            names.add(QNameValue.of(new Name("xsl", Name.XSLT_URI, local)));
        }
        return names;
    }

    private static Map<String, String> properties() {
        Map<String, String> properties = new TreeMap<>();
        properties.put("version", "3.0");
        properties.put("xpath-version", "3.1");
        properties.put("xsd-version", "1.1");
        properties.put("vendor", "Sinter");
        properties.put("vendor-url", "");
        properties.put("product-name", "Sinter");
        properties.put("product-version", productVersion());
        properties.put("is-schema-aware", "no");
        properties.put("supports-streaming", "no");
        properties.put("supports-serialization", "yes");
        properties.put("supports-backwards-compatibility", "yes");
        properties.put("supports-namespace-axis", "yes");
        properties.put("supports-higher-order-functions", "yes");
        properties.put(DYNAMIC_EVALUATION, "no");
        return properties;
    }

    /** From the manifest, which classes outside a jar lack. */
    private static String productVersion() {
        return RuntimeBuild.ID.substring(0, (RuntimeBuild.ID + "+").indexOf('+'));
    }
}
