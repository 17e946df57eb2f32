package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.ComputedNames;
import dev.sinter.runtime.value.Name;
import java.util.Objects;

/** What a stylesheet may ask about its processor (XSLT 3.0, 20.4.4). */
public final class SystemFunctions {
    private static final String XSLT = "{" + Name.XSLT_URI + "}";

    private SystemFunctions() {}

    /** The JVM's own properties stay hidden: they would tell a stylesheet about the machine. */
    @Function("fn:system-property($name as xs:string) as xs:string")
    public static String systemProperty(StaticContext context, String name) {
        String expanded = ComputedNames.expandedName(name, context.namespaces(), "XTDE1390");
        if (!expanded.startsWith(XSLT)) {
            return "";
        }
        return switch (expanded.substring(XSLT.length())) {
            case "version" -> "3.0";
            case "xpath-version" -> "3.1";
            case "xsd-version" -> "1.1";
            case "vendor", "product-name" -> "Sinter";
            case "product-version" -> productVersion();
            case "supports-serialization", "supports-backwards-compatibility", "supports-namespace-axis" -> "yes";
            case "is-schema-aware",
                    "supports-streaming",
                    "supports-dynamic-evaluation",
                    "supports-higher-order-functions" -> "no";
            default -> "";
        };
    }

    /** From the manifest, which classes outside a jar lack. */
    private static String productVersion() {
        return Objects.requireNonNullElse(SystemFunctions.class.getPackage().getImplementationVersion(), "unreleased");
    }
}
