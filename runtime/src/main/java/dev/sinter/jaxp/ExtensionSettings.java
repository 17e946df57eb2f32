package dev.sinter.jaxp;

import dev.sinter.runtime.service.Extensions;
import dev.sinter.runtime.value.Whitespace;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Reads what a factory's features and attributes say about extensions. */
final class ExtensionSettings {
    private static final String JAVA_CALLS = "jdk.xml.enableExtensionFunctions";
    private static final String JAVA_CALLS_URI = "http://www.oracle.com/xml/jaxp/properties/enableExtensionFunctions";
    private static final String CLASS_LOADER = "jdk.xml.transform.extensionClassLoader";

    private ExtensionSettings() {}

    static Extensions of(Settings settings, Map<String, Object> attributes) {
        Extensions extensions = Extensions.NONE.withJavaCalls(callsJava(settings));
        if (attributes.get(CLASS_LOADER) instanceof ClassLoader loader) {
            extensions = extensions.withLoader(loader);
        }
        Object given = attributes.get(SinterTransformerFactory.EXTENSIONS);
        Collection<?> classes = given instanceof Collection<?> several
                ? several
                : given instanceof String names
                        ? Whitespace.tokens(names.replace(',', ' '))
                        : given == null ? List.of() : List.of(given);
        for (Object each : classes) {
            extensions = each instanceof Class<?> type
                    ? extensions.withClass(type)
                    : extensions.withClassNamed(each.toString());
        }
        return extensions;
    }

    /** Under secure processing only the factory's own feature counts, not the system property. */
    private static boolean callsJava(Settings settings) {
        String set =
                settings.values().getOrDefault(JAVA_CALLS, settings.values().get(JAVA_CALLS_URI));
        return set == null ? !settings.isSecure() && Boolean.getBoolean(JAVA_CALLS) : Boolean.parseBoolean(set);
    }
}
