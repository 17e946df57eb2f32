package dev.sinter.jaxp;

import dev.sinter.ReadOptions;
import dev.sinter.Streaming;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.OutputFormat;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.transform.URIResolver;
import org.jspecify.annotations.Nullable;

/**
 * The features and attributes of a factory, which its templates and transformers take over. Immutable.
 *
 * @param values as texts, by their names
 */
record Settings(Map<String, String> values, @Nullable URIResolver resolver) {
    static final Settings STANDARD = new Settings(Map.of(), null);
    static final String INDENT_NUMBER = "indent-number";

    /** Null removes the value. */
    Settings with(String name, @Nullable Object value) {
        Map<String, String> changed = new TreeMap<>(values);
        if (value == null) {
            changed.remove(name);
        } else {
            changed.put(name, value.toString());
        }
        return new Settings(changed, resolver);
    }

    Settings withResolver(@Nullable URIResolver newResolver) {
        return new Settings(values, newResolver);
    }

    boolean isOn(String name) {
        return Boolean.parseBoolean(values.get(name));
    }

    Streaming streaming() {
        return streamingOf(values.get(SinterTransformerFactory.STREAMING));
    }

    /** Null is the default. */
    static Streaming streamingOf(@Nullable Object value) {
        return switch (value == null ? "AUTOMATIC" : value.toString().toUpperCase(Locale.ROOT)) {
            case "AUTOMATIC" -> Streaming.AUTOMATIC;
            case "REQUIRED" -> Streaming.REQUIRED;
            case "OFF" -> Streaming.OFF;
            default ->
                throw new IllegalArgumentException(
                        SinterTransformerFactory.STREAMING + " must be automatic, required or off, not " + value);
        };
    }

    boolean isSecure() {
        return isOn(XMLConstants.FEATURE_SECURE_PROCESSING);
    }

    /** An access setting wins over secure processing, whichever came first. */
    AccessPolicy policy() {
        AccessPolicy base = isSecure() ? AccessPolicy.SECURE : AccessPolicy.STANDARD;
        String stylesheet = setting(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "javax.xml.accessExternalStylesheet");
        String dtd = setting(XMLConstants.ACCESS_EXTERNAL_DTD, "javax.xml.accessExternalDTD");
        return new AccessPolicy(
                stylesheet == null ? base.stylesheetProtocols() : stylesheet, dtd == null ? base.dtdProtocols() : dtd);
    }

    Resources resources(@Nullable URIResolver first, Reporter reporter) {
        return Resources.standard()
                .withPolicy(policy())
                .withResolver(beforeCatalogs(first))
                .withWarnings(reporter);
    }

    /** The policy, in the form that the public API takes. */
    ReadOptions readOptions() {
        AccessPolicy policy = policy();
        ReadOptions options = ReadOptions.standard().withStylesheetAccess(policy.stylesheetProtocols());
        return policy.dtdProtocols() == null ? options : options.withDtdAccess(policy.dtdProtocols());
    }

    @Nullable
    Duration timeLimit() {
        String text = values.get(SinterTransformerFactory.TIME_LIMIT);
        return text == null ? null : duration(text);
    }

    static Duration duration(String text) {
        String complaint =
                SinterTransformerFactory.TIME_LIMIT + " must be a positive Duration or number of seconds, not " + text;
        try {
            Duration time =
                    Duration.parse(text.startsWith("P") ? text : "PT" + new BigDecimal(text).toPlainString() + "S");
            if (time.isNegative() || time.isZero()) {
                throw new IllegalArgumentException(complaint);
            }
            return time;
        } catch (DateTimeParseException | NumberFormatException malformed) {
            throw new IllegalArgumentException(complaint, malformed);
        }
    }

    boolean usesCatalog() {
        return !"false".equals(setting(XMLConstants.USE_CATALOG, "javax.xml.useCatalog"));
    }

    /** A resolver, with the catalogs behind it if there are any. */
    @Nullable
    URIResolver beforeCatalogs(@Nullable URIResolver first) {
        String files = setting(Catalogs.FILES, Catalogs.FILES);
        return files == null || !usesCatalog() ? first : Catalogs.behind(first, files, values);
    }

    Map<String, String> outputProperties() {
        String indent = values.get(INDENT_NUMBER);
        return indent == null ? Map.of() : Map.of(OutputFormat.INDENT_AMOUNT, indent);
    }

    private @Nullable String setting(String name, String property) {
        String value = values.get(name);
        return value != null ? value : JaxpProperties.get(property);
    }
}
