package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.LanguageTags;
import dev.sinter.runtime.value.XmlChars;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An attribute in the {@link Grammar}, which explains the notation. */
record AttributeRule(boolean isRequired, boolean isTemplate, List<String> alternatives) {
    private static final Set<String> BOOLEANS = Set.of("yes", "no", "true", "false", "1", "0");

    static Map<String, AttributeRule> parseAll(String notation) {
        Map<String, AttributeRule> rules = new LinkedHashMap<>();
        for (String entry : SourceElement.tokens(notation)) {
            int equals = entry.indexOf('=');
            boolean isRequired = entry.charAt(equals - 1) == '!';
            boolean isTemplate = entry.endsWith("}");
            String type = isTemplate ? entry.substring(equals + 2, entry.length() - 1) : entry.substring(equals + 1);
            rules.put(
                    entry.substring(0, isRequired ? equals - 1 : equals),
                    new AttributeRule(isRequired, isTemplate, SourceElement.tokens(type.replace('|', ' '))));
        }
        return rules;
    }

    void check(Markup.Attribute attribute, Site element) {
        String value = attribute.value();
        // XSLT 1.0 leaves a language that it does not know to the run.
        if ((isTemplate && value.indexOf('{') >= 0)
                || (element.isBackwardsCompatible() && alternatives.contains("language"))) {
            return;
        }
        for (String alternative : alternatives) {
            if (admits(alternative, value)) {
                return;
            }
        }
        throw rejection(attribute, element.at(attribute.location()));
    }

    private static boolean admits(String type, String written) {
        String value = XmlChars.trim(written);
        return switch (type) {
            // What has a grammar of its own is checked by its parser.
            case "string", "expression", "pattern", "type", "names" -> true;
            case "boolean" -> BOOLEANS.contains(value);
            case "char" -> written.codePointCount(0, written.length()) == 1;
            case "decimal", "version", "priority" -> isDecimal(value);
            case "language" -> value.isEmpty() || LanguageTags.isValid(value);
            case "integers" ->
                !value.isEmpty()
                        && SourceElement.tokens(value).stream()
                                .allMatch(number -> isDecimal(number) && !number.contains("."));
            case "name" -> isName(value);
            case "local-name" -> XmlChars.isNcName(value);
            case "qualified-name" -> isName(value) && !XmlChars.isNcName(value);
            // Without a schema, there is nothing for these to do.
            case "validation" -> List.of("strip", "preserve", "lax").contains(value);
            case "schema-type" -> false;
            default -> type.equals(value);
        };
    }

    private SinterException rejection(Markup.Attribute attribute, Site site) {
        String type = alternatives.get(0);
        if (type.equals("schema-type")
                || (type.equals("validation")
                        && XmlChars.trim(attribute.value()).equals("strict"))) {
            return site.error("XTSE1660", written(attribute) + " needs a schema-aware processor");
        }
        String code = type.equals("version") ? "XTSE0110" : type.equals("priority") ? "XTSE0530" : "XTSE0020";
        List<String> expected =
                alternatives.stream().map(AttributeRule::describe).toList();
        return site.error(code, written(attribute) + " is not valid; expected " + String.join(" or ", expected));
    }

    private static String describe(String type) {
        return switch (type) {
            case "boolean" -> "yes or no";
            case "char" -> "one character";
            case "decimal", "version", "priority" -> "a decimal number";
            case "language" -> "a language code, such as en or de-CH";
            case "name" -> "a name";
            case "local-name" -> "a name without a prefix";
            case "qualified-name" -> "a name with a prefix";
            case "validation" -> "strip, preserve or lax";
            default -> type;
        };
    }

    private static String written(Markup.Attribute attribute) {
        return attribute.name() + "=\"" + attribute.value() + "\"";
    }

    /** A boolean as {@code yes} or {@code no}, and any other value as it is. */
    static String canonical(String value) {
        return SourceElement.isYes(value) ? "yes" : BOOLEANS.contains(value) ? "no" : value;
    }

    static boolean isName(String value) {
        return value.startsWith("Q{")
                ? value.lastIndexOf('{') == 1 && XmlChars.isNcName(value.substring(value.indexOf('}') + 1))
                : XmlChars.isQName(value);
    }

    static boolean isDecimal(String value) {
        int digits = 0;
        int points = 0;
        for (int i = value.startsWith("+") || value.startsWith("-") ? 1 : 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != '.' || ++points > 1) {
                return false;
            }
        }
        return digits > 0;
    }
}
