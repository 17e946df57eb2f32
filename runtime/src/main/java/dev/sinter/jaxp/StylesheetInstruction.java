package dev.sinter.jaxp;

import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The pseudo-attributes of an {@code xml-stylesheet} instruction (Associating Style Sheets with XML documents 1.0). */
final class StylesheetInstruction {
    private static final Pattern ATTRIBUTE = Pattern.compile("\\G\\s*([^\\s=]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)')");
    private static final Pattern REFERENCE = Pattern.compile("&(?:#([0-9]{1,7})|#x(\\p{XDigit}{1,6})|([a-z]+));");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
    private static final Set<String> XSLT_TYPES =
            Set.of("text/xsl", "text/xml", "application/xml", "application/xslt+xml");

    private final Map<String, String> attributes = new HashMap<>();

    StylesheetInstruction(String data) {
        for (Matcher found = ATTRIBUTE.matcher(data); found.find(); ) {
            String value = found.group(2) != null ? found.group(2) : found.group(3);
            attributes.putIfAbsent(
                    found.group(1),
                    REFERENCE.matcher(value).replaceAll(reference -> Matcher.quoteReplacement(expand(reference))));
        }
    }

    private static String expand(java.util.regex.MatchResult reference) {
        if (reference.group(3) != null) {
            return ENTITIES.getOrDefault(reference.group(3), reference.group());
        }
        int code = reference.group(1) != null
                ? Integer.parseInt(reference.group(1))
                : Integer.parseInt(reference.group(2), 16);
        return Character.isValidCodePoint(code) ? Character.toString(code) : reference.group();
    }

    String href() {
        return value("href");
    }

    /** A criterion that is null accepts any value, but an alternate stylesheet is chosen only by its title. */
    boolean namesXslt(@Nullable String media, @Nullable String title, @Nullable String charset) {
        return !href().isEmpty()
                && XSLT_TYPES.contains(value("type").toLowerCase(Locale.ROOT))
                && (media == null || value("media").equals(media) || isFor(media))
                && (title == null
                        ? !value("alternate").equals("yes")
                        : value("title").equals(title))
                && (charset == null || value("charset").equalsIgnoreCase(charset));
    }

    private boolean isFor(String medium) {
        return Whitespace.tokens(value("media").replace(',', ' ')).contains(medium);
    }

    private String value(String name) {
        return XmlChars.trim(attributes.getOrDefault(name, ""));
    }
}
