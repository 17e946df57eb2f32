package dev.sinter.jaxp;

import dev.sinter.runtime.output.OutputValues;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** Output properties as JAXP shows them. */
final class OutputProperties {
    private OutputProperties() {}

    /** A key in a namespace is someone's extension, and is always allowed. So are the JDK's, which have no effect. */
    static String checked(String key) {
        if (!OutputValues.KEYS.contains(key)
                && !key.startsWith("{")
                && !key.equals("http://www.oracle.com/xml/is-standalone")
                && !key.startsWith("jdk.xml.")) {
            throw new IllegalArgumentException("there is no output property " + key);
        }
        return key;
    }

    /** Reads a value as leniently as the JDK's engine does. */
    static String normalized(String key, String value) {
        String word = value.strip().toLowerCase(Locale.ROOT);
        if (OutputValues.isFlag(key) || (key.equals("standalone") && !word.equals("omit"))) {
            return word.equals("yes") || word.equals("true") || word.equals("1") ? "yes" : "no";
        } else if (key.equals("encoding")) {
            return registeredName(value);
        }
        return key.equals("method") && !word.startsWith("{") ? word : value;
    }

    /** Other parsers do not know Java's own names, such as {@code Cp1252}. */
    private static String registeredName(String encoding) {
        try {
            Charset charset = Charset.forName(encoding);
            return charset.isRegistered() && !charset.name().equalsIgnoreCase(encoding) ? charset.name() : encoding;
        } catch (IllegalArgumentException unknown) {
            return encoding;
        }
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
            defaults.setProperty("standalone", "no");
        } else if (isHtml) {
            defaults.setProperty("version", "4.0");
        }
        Properties properties = new Properties(defaults);
        properties.putAll(explicit);
        return properties;
    }
}
