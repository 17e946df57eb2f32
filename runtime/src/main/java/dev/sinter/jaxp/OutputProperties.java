package dev.sinter.jaxp;

import dev.sinter.runtime.output.OutputValues;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** Output properties as JAXP shows them. */
final class OutputProperties {
    private OutputProperties() {}

    /** A key in a namespace is someone's extension, and is always allowed. */
    static String checked(String key) {
        if (!OutputValues.KEYS.contains(key) && !key.startsWith("{")) {
            throw new IllegalArgumentException("there is no output property " + key);
        }
        return key;
    }

    /** The JDK's engine takes {@code YES} and {@code HTML} too. */
    static String normalized(String key, String value) {
        boolean isWord = OutputValues.isFlag(key)
                || key.equals("standalone")
                || (key.equals("method") && !value.startsWith("{"));
        return isWord ? value.toLowerCase(Locale.ROOT) : value;
    }

    /** What was set, over the defaults of its method (XSLT 1.0, 16). */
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
        } else if (isHtml) {
            defaults.setProperty("version", "4.0");
        }
        Properties properties = new Properties(defaults);
        properties.putAll(explicit);
        return properties;
    }
}
