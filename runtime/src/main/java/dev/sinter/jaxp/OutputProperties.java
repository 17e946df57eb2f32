package dev.sinter.jaxp;

import java.util.Map;
import java.util.Properties;
import java.util.Set;

/** Output properties as JAXP shows them. */
final class OutputProperties {
    private static final Set<String> KEYS = Set.of(
            "allow-duplicate-names",
            "build-tree",
            "byte-order-mark",
            "cdata-section-elements",
            "doctype-public",
            "doctype-system",
            "encoding",
            "escape-uri-attributes",
            "html-version",
            "include-content-type",
            "indent",
            "item-separator",
            "json-node-output-method",
            "media-type",
            "method",
            "normalization-form",
            "omit-xml-declaration",
            "standalone",
            "suppress-indentation",
            "undeclare-prefixes",
            "use-character-maps",
            "version");

    private OutputProperties() {}

    /** A key in a namespace is someone's extension, and is always allowed. */
    static String checked(String key) {
        if (!KEYS.contains(key) && !key.startsWith("{")) {
            throw new IllegalArgumentException("there is no output property " + key);
        }
        return key;
    }

    /** What was set, over the defaults of its method. */
    static Properties withDefaults(Map<String, String> explicit) {
        String method = explicit.getOrDefault("method", "xml");
        boolean isHtml = method.endsWith("html");
        Properties defaults = new Properties();
        defaults.setProperty("method", method);
        defaults.setProperty("encoding", "UTF-8");
        defaults.setProperty("indent", isHtml ? "yes" : "no");
        defaults.setProperty("media-type", isHtml ? "text/html" : method.equals("text") ? "text/plain" : "text/xml");
        if (method.startsWith("x")) {
            defaults.setProperty("version", "1.0");
            defaults.setProperty("omit-xml-declaration", "no");
        }
        Properties properties = new Properties(defaults);
        properties.putAll(explicit);
        return properties;
    }
}
