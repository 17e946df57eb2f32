package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.DoubleParser;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Serialization parameters, checked and parsed once for many runs. Immutable. */
public final class OutputFormat {
    /** How Xalan and the JDK name the width of one level. */
    public static final String INDENT_AMOUNT = "{http://xml.apache.org/xslt}indent-amount";

    /** If present, a result that starts with XHTML's {@code html} is still written as XML by default (XSLT 3.0, 26). */
    public static final String NO_DEFAULT_XHTML = "{urn:dev.sinter}no-default-xhtml";

    private static final String XALAN_INDENT_AMOUNT = "{http://xml.apache.org/xalan}indent-amount";

    final boolean recovers;

    /** Null if the first element decides. */
    final @Nullable Method method;

    final boolean detectsXhtml;
    final String encoding;
    final Charset charset;
    final boolean byteOrderMark;
    final boolean isXml11;

    /** Empty if it is omitted. */
    final byte[] xmlDeclaration;

    final boolean isStandaloneDeclared;
    final @Nullable String doctypeSystem;
    final @Nullable String doctypePublic;
    final Set<Name> cdataElements;
    final Set<Name> unindentedElements;
    final int indentAmount;
    final String contentType;
    final boolean includesContentType;
    final boolean escapesUris;
    final boolean undeclaresPrefixes;

    /** Null if there is no character map and no normalization. */
    final @Nullable Substitutions substitutions;

    /** For the parameters that few results have a use for. */
    private final Map<String, String> properties;

    private final @Nullable Boolean indent;
    private final @Nullable String version;
    private final @Nullable String htmlVersion;

    /**
     * Reads parameters by JAXP's keys, with names as <code>{uri}local</code>.
     *
     * @param recovers whether to write something sensible where XSLT 1.0 engines do, in place of an error
     * @throws Fault if a value is invalid or not supported
     */
    public OutputFormat(Map<String, String> properties, boolean recovers) {
        this.recovers = recovers;
        this.properties = new HashMap<>(properties);
        method = method(properties.get("method"));
        detectsXhtml = !recovers && !properties.containsKey(NO_DEFAULT_XHTML);
        String requested = properties.getOrDefault("encoding", "UTF-8").strip();
        Charset supported = charset(requested);
        if (supported == null && !recovers) {
            throw new Fault("SESU0007", "the encoding '" + requested + "' is not supported");
        }
        charset = supported == null ? StandardCharsets.UTF_8 : supported;
        encoding = supported == null || charset == StandardCharsets.UTF_8 ? "UTF-8" : requested;
        byteOrderMark = flag(properties, "byte-order-mark", charset == StandardCharsets.UTF_16);
        version = properties.get("version");
        htmlVersion = properties.get("html-version");
        isXml11 = "1.1".equals(version);
        doctypeSystem = nonEmpty(properties.get("doctype-system"));
        doctypePublic = nonEmpty(properties.get("doctype-public"));
        isStandaloneDeclared =
                !properties.getOrDefault("standalone", "omit").strip().equals("omit");
        xmlDeclaration = flag(properties, "omit-xml-declaration", false) ? new byte[0] : xmlDeclaration(properties);
        cdataElements = names(properties.get("cdata-section-elements"));
        unindentedElements = names(properties.get("suppress-indentation"));
        indent = properties.containsKey("indent") ? flag(properties, "indent", false) : null;
        indentAmount =
                amount(properties.getOrDefault(INDENT_AMOUNT, properties.getOrDefault(XALAN_INDENT_AMOUNT, "2")));
        contentType = properties.getOrDefault("media-type", "text/html") + "; charset=" + encoding;
        includesContentType = flag(properties, "include-content-type", true);
        escapesUris = flag(properties, "escape-uri-attributes", true);
        undeclaresPrefixes = flag(properties, "undeclare-prefixes", false);
        String maps = properties.getOrDefault("use-character-maps", "");
        String form = properties.getOrDefault("normalization-form", "none");
        substitutions = maps.isEmpty() && form.equals("none") ? null : new Substitutions(maps, form, properties);
    }

    public boolean recovers() {
        return recovers;
    }

    boolean indents(Method chosen) {
        return indent != null ? indent : chosen == Method.HTML || chosen == Method.XHTML;
    }

    /** Whether the method writes the items of a result as they are. */
    boolean isRaw() {
        return method == Method.JSON || method == Method.ADAPTIVE;
    }

    boolean buildsTree() {
        return flag(properties, "build-tree", !isRaw());
    }

    boolean allowsDuplicateNames() {
        return flag(properties, "allow-duplicate-names", false);
    }

    String nodeMethod() {
        String name = properties.getOrDefault("json-node-output-method", "xml");
        if (method(name) == Method.JSON || method(name) == Method.ADAPTIVE) {
            throw new Fault("SEPM0016", "json-node-output-method cannot be " + name);
        }
        return name;
    }

    @Nullable
    String itemSeparator() {
        String separator = properties.get("item-separator");
        return "#absent".equals(separator) ? null : separator;
    }

    String adaptiveSeparator() {
        return Objects.requireNonNullElse(itemSeparator(), "\n");
    }

    OutputFormat with(String key, String value) {
        Map<String, String> changed = new HashMap<>(properties);
        changed.put(key, value);
        return new OutputFormat(changed, recovers);
    }

    OutputFormat withDefault(String key, String value) {
        return properties.containsKey(key) ? this : with(key, value);
    }

    /** XSLT 1.0 knows only HTML 4. */
    boolean isHtml5(Method chosen) {
        String requested = htmlVersion != null || chosen != Method.HTML ? htmlVersion : version;
        if (requested == null) {
            return chosen == Method.HTML && !recovers;
        }
        double number = DoubleParser.parse(requested);
        if (!(number >= 1 && number < 6) && !recovers) {
            throw new Fault("SESU0013", "HTML version " + requested + " is not supported");
        }
        return number >= 5;
    }

    /** Checks what matters only once the method is known to be xml or xhtml. */
    void checkForXml() {
        if (recovers) {
            return;
        }
        if (version != null && !isXml11 && !version.equals("1.0")) {
            throw new Fault("SESU0013", "XML version " + version + " is not supported");
        }
        if (xmlDeclaration.length == 0 && (isStandaloneDeclared || (isXml11 && doctypeSystem != null))) {
            throw new Fault("SEPM0009", "standalone, and a doctype in XML 1.1, need the XML declaration");
        }
        if (undeclaresPrefixes && !isXml11) {
            throw new Fault("SEPM0010", "undeclare-prefixes needs XML 1.1");
        }
    }

    private byte[] xmlDeclaration(Map<String, String> properties) {
        String standalone = !isStandaloneDeclared
                ? ""
                : flag(properties, "standalone", false) ? " standalone=\"yes\"" : " standalone=\"no\"";
        String declaration =
                "<?xml version=\"" + (isXml11 ? "1.1" : "1.0") + "\" encoding=\"" + encoding + "\"" + standalone + "?>";
        return declaration.getBytes(StandardCharsets.UTF_8);
    }

    private static @Nullable Method method(@Nullable String name) {
        if (name == null) {
            return null;
        }
        return switch (name.strip()) {
            case "xml" -> Method.XML;
            case "xhtml" -> Method.XHTML;
            case "html" -> Method.HTML;
            case "text" -> Method.TEXT;
            case "json" -> Method.JSON;
            case "adaptive" -> Method.ADAPTIVE;
            default -> throw new Fault("SEPM0016", "there is no output method " + name);
        };
    }

    private static @Nullable Charset charset(String name) {
        try {
            Charset charset = Charset.forName(name);
            return charset.canEncode() && XmlChars.isNcName(name) ? charset : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static boolean flag(Map<String, String> properties, String key, boolean absent) {
        String value = properties.get(key);
        if (value == null) {
            return absent;
        }
        return switch (value.strip()) {
            case "yes", "true", "1" -> true;
            case "no", "false", "0" -> false;
            default -> throw new Fault("SEPM0016", key + " must be yes or no, not '" + value + "'");
        };
    }

    private static int amount(String value) {
        double amount = DoubleParser.parse(value);
        if (!(amount >= 0 && amount <= 100)) {
            throw new Fault("SEPM0016", "indent-amount must be a number from 0 to 100, not '" + value + "'");
        }
        return (int) amount;
    }

    private static Set<Name> names(@Nullable String list) {
        if (list == null) {
            return Set.of();
        }
        Set<Name> names = new HashSet<>();
        for (StringTokenizer words = new StringTokenizer(list); words.hasMoreTokens(); ) {
            names.add(Name.ofClark(words.nextToken()));
        }
        return names;
    }

    private static @Nullable String nonEmpty(@Nullable String value) {
        return value == null || value.isEmpty() ? null : value;
    }
}
