package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.DoubleParser;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Turns serialization parameters as a stylesheet writes them into the form that {@link OutputFormat} reads. */
public final class OutputValues {
    /** The names of all the parameters. */
    public static final Set<String> KEYS = Set.of(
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

    public static final Set<String> METHODS = Set.of("xml", "html", "xhtml", "text", "json", "adaptive");

    /** What a public identifier may hold besides ASCII letters and digits (XML 1.0, 2.3). */
    private static final String PUBLIC_ID_MARKS = " \r\n-'()+,./:=?;!*#@$_%";

    private OutputValues() {}

    /** Whether a later value of the parameter adds to an earlier one. */
    public static boolean isList(String key) {
        return key.equals("cdata-section-elements")
                || key.equals("suppress-indentation")
                || key.equals("use-character-maps");
    }

    /** Whether the parameter is either yes or no. */
    public static boolean isFlag(String key) {
        return switch (key) {
            case "allow-duplicate-names",
                    "build-tree",
                    "byte-order-mark",
                    "escape-uri-attributes",
                    "include-content-type",
                    "indent",
                    "omit-xml-declaration",
                    "undeclare-prefixes" -> true;
            default -> false;
        };
    }

    /** Overrides a parameter, or adds to one that is a list. */
    public static void put(Map<String, String> properties, String key, String value) {
        String earlier = isList(key) ? properties.get(key) : null;
        properties.put(key, earlier == null ? value : earlier + " " + value);
    }

    /**
     * Checks a value, and gives it with booleans as yes or no, and names as <code>{uri}local</code>.
     *
     * @throws Fault with the first code, or with the second for a prefix that is not declared
     */
    public static String normalized(String key, String written, Namespaces namespaces, String code, String prefixCode) {
        String value = XmlChars.trim(written);
        String normalized =
                switch (key) {
                    case "standalone" -> value.equals("omit") ? value : truth(value);
                    case "method", "json-node-output-method" -> method(name(value, "", namespaces, prefixCode));
                    case "cdata-section-elements", "suppress-indentation" ->
                        names(value, Objects.requireNonNull(namespaces.uriOf("")), namespaces, prefixCode);
                    case "use-character-maps" -> names(value, "", namespaces, prefixCode);
                    case "html-version" -> Double.isFinite(DoubleParser.parse(value)) ? value : null;
                    case "doctype-public" -> isPublicId(written) ? written : null;
                    case "doctype-system", "item-separator" -> written;
                    default -> isFlag(key) ? truth(value) : value;
                };
        if (normalized == null) {
            throw new Fault(code, key + "=\"" + written + "\" is not valid");
        }
        return normalized;
    }

    private static @Nullable String truth(String value) {
        return switch (value) {
            case "yes", "true", "1" -> "yes";
            case "no", "false", "0" -> "no";
            default -> null;
        };
    }

    private static @Nullable String method(@Nullable Name name) {
        return name != null && (name.hasUri() || METHODS.contains(name.local())) ? name.clark() : null;
    }

    private static @Nullable String names(String list, String defaultUri, Namespaces namespaces, String prefixCode) {
        StringJoiner names = new StringJoiner(" ");
        for (StringTokenizer words = new StringTokenizer(list); words.hasMoreTokens(); ) {
            Name name = name(words.nextToken(), defaultUri, namespaces, prefixCode);
            if (name == null) {
                return null;
            }
            names.add(name.clark());
        }
        return names.toString();
    }

    private static @Nullable Name name(String lexical, String defaultUri, Namespaces namespaces, String prefixCode) {
        Name name = namespaces.expand(lexical, defaultUri);
        if (name == null && XmlChars.isQName(lexical)) {
            throw new Fault(prefixCode, "the prefix of '" + lexical + "' is not declared");
        }
        return name;
    }

    private static boolean isPublicId(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 'z' || !(Character.isLetterOrDigit(c) || PUBLIC_ID_MARKS.indexOf(c) >= 0)) {
                return false;
            }
        }
        return true;
    }
}
