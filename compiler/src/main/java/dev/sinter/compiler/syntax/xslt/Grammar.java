package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.error.SinterException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The elements of XSLT 3.0: where each may stand, its attributes, and its content.
 *
 * <p>An attribute is written {@code name=type}. A {@code !} after the name makes it required. The type is a list of
 * alternatives, each a fixed word or one of the names that {@link AttributeRule} knows; in curly brackets, it is a value
 * template.
 *
 * <p>Content is a sequence of groups of elements, each with {@code ?}, {@code *} or {@code +}; {@code ...} is a sequence
 * constructor. After a {@code /} comes the error for having both a sequence constructor and {@code select}.
 */
public final class Grammar {
    private static final String VALIDATION = " type=schema-type validation=validation";
    private static final String ELEMENT = " inherit-namespaces=boolean use-attribute-sets=names" + VALIDATION;
    private static final String VISIBILITY = " visibility=public|private|final|abstract";
    private static final String CONTEXT_ITEM = "as=type use=required|optional|absent";
    private static final String READING = " streamable=boolean use-accumulators=names" + VALIDATION;
    private static final String KEY =
            "select=expression lang={language} order={ascending|descending} collation={string}"
                    + " case-order={upper-first|lower-first} data-type={text|number|qualified-name}";
    private static final String MODULE = "version!=version id=string input-type-annotations=preserve|strip|unspecified";
    private static final String SELECTION = "component!=template|function|attribute-set|variable|mode|* names!=string";
    private static final String BINDING = "name!=name select=expression as=type";

    private static final String SERIALIZATION = " method={string} allow-duplicate-names={boolean} build-tree={boolean}"
            + " byte-order-mark={boolean} cdata-section-elements={names} doctype-public={string} doctype-system={string}"
            + " encoding={string} escape-uri-attributes={boolean} html-version={decimal} include-content-type={boolean}"
            + " indent={boolean} item-separator={string} json-node-output-method={string} media-type={string}"
            + " normalization-form={string} omit-xml-declaration={boolean} standalone={boolean|omit}"
            + " suppress-indentation={names} undeclare-prefixes={boolean} use-character-maps=names parameter-document={string}";

    /** On any XSLT element; in the XSLT namespace, on any other (XSLT 3.0, 3.4). */
    private static final String STANDARD = "version=version default-collation=string default-validation=validation"
            + " exclude-result-prefixes=string extension-element-prefixes=string expand-text=boolean"
            + " xpath-default-namespace=string default-mode=#unnamed|name use-when=expression";

    private static final Map<String, ElementRule> RULES = new HashMap<>();

    static final Map<String, AttributeRule> STANDARD_ATTRIBUTES = AttributeRule.parseAll(STANDARD);
    static final Map<String, AttributeRule> LITERAL_ATTRIBUTES = AttributeRule.parseAll(STANDARD + ELEMENT);

    private static final Set<String> INSTRUCTIONS = new TreeSet<>();
    private static final Set<String> DECLARATIONS = new TreeSet<>();

    static {
        part("stylesheet", MODULE, "...");
        part("transform", MODULE, "...");
        part("package", MODULE + " name=string package-version=string declared-modes=boolean", "...");
        part("expose", SELECTION + " visibility!=public|private|final|abstract", "");
        part("accept", SELECTION + " visibility!=public|private|final|abstract|hidden", "");
        part("override", "", "template|function|variable|param|attribute-set*");

        declaration("use-package", "name!=string package-version=string", "accept|override*");
        declaration("import", "href!=string", "");
        declaration("include", "href!=string", "");
        declaration("import-schema", "namespace=string schema-location=string", "...");
        declaration("strip-space", "elements!=string", "");
        declaration("preserve-space", "elements!=string", "");
        declaration("namespace-alias", "stylesheet-prefix!=string result-prefix!=string", "");
        declaration(
                "attribute-set", "name!=name use-attribute-sets=names streamable=boolean" + VISIBILITY, "attribute*");
        declaration("key", "name!=name match!=pattern use=expression collation=string composite=boolean", "...");
        declaration("param", BINDING + " required=boolean tunnel=boolean static=boolean", ".../XTSE0620");
        declaration(
                "template",
                "match=pattern name=name priority=priority mode=string as=type" + VISIBILITY,
                "context-item? param* ...");
        declaration(
                "function",
                "name!=name as=type override=boolean override-extension-function=boolean cache=boolean"
                        + " new-each-time=boolean|maybe"
                        + " streamability=unclassified|absorbing|inspection|filter|shallow-descent|deep-descent|ascent|qualified-name"
                        + VISIBILITY,
                "param* ...");
        declaration(
                "mode",
                "name=name streamable=boolean on-no-match=deep-copy|shallow-copy|deep-skip|shallow-skip|text-only-copy|fail"
                        + " on-multiple-match=use-last|fail use-accumulators=names warning-on-no-match=boolean"
                        + " warning-on-multiple-match=boolean typed=boolean|strict|lax|unspecified visibility=public|private|final",
                "");
        declaration(
                "decimal-format",
                "name=name decimal-separator=char grouping-separator=char infinity=string"
                        + " minus-sign=char exponent-separator=char NaN=string percent=char per-mille=char zero-digit=char"
                        + " digit=char pattern-separator=char",
                "");
        declaration(
                "output",
                "name=name version=string" + SERIALIZATION.replace("{", "").replace("}", ""),
                "");
        declaration("character-map", "name!=name use-character-maps=names", "output-character*");
        declaration(
                "accumulator", "name!=name initial-value!=expression as=type streamable=boolean", "accumulator-rule+");
        declaration("global-context-item", CONTEXT_ITEM, "");
        DECLARATIONS.add("variable");
        instruction("variable", BINDING + " static=boolean" + VISIBILITY, ".../XTSE0620");
        instruction("apply-templates", "select=expression mode=name|#default|#unnamed|#current", "sort|with-param*");
        instruction("apply-imports", "", "with-param*");
        instruction("next-match", "", "with-param|fallback*");
        instruction("call-template", "name!=name", "with-param*");
        instruction("if", "test!=expression", "...");
        instruction("choose", "", "when+ otherwise?");
        instruction("for-each", "select!=expression", "sort* ...");
        instruction(
                "for-each-group",
                "select!=expression group-by=expression group-adjacent=expression group-starting-with=pattern"
                        + " group-ending-with=pattern collation={string} composite=boolean",
                "sort* ...");
        instruction(
                "analyze-string",
                "select!=expression regex!={string} flags={string}",
                "matching-substring? non-matching-substring? fallback*");
        instruction("perform-sort", "select=expression", "sort+ .../XTSE1040");
        instruction("sequence", "select=expression", ".../XTSE3185");
        instruction("message", "select=expression terminate={boolean} error-code={string}", "...");
        instruction("assert", "test!=expression select=expression error-code={string}", "...");
        instruction("iterate", "select!=expression", "param* on-completion? ...");
        instruction("break", "select=expression", ".../XTSE3125");
        instruction("next-iteration", "", "with-param*");
        instruction("try", "select=expression rollback-output=boolean", "...");
        instruction("merge", "", "merge-source+ merge-action? fallback*");
        instruction("fork", "", "sequence|for-each-group|fallback*");
        instruction("source-document", "href!={string}" + READING, "...");
        instruction(
                "evaluate",
                "xpath!=expression as=type base-uri={string} with-params=expression context-item=expression"
                        + " namespace-context=expression schema-aware={boolean}",
                "with-param|fallback*");
        instruction("where-populated", "", "...");
        instruction("on-empty", "select=expression", ".../XTSE3185");
        instruction("on-non-empty", "select=expression", ".../XTSE3185");
        instruction("map", "", "...");
        instruction("map-entry", "key!=expression select=expression", ".../XTSE3280");
        instruction("fallback", "", "...");
        instruction("text", "disable-output-escaping=boolean", "#text*");
        instruction("value-of", "select=expression separator={string} disable-output-escaping=boolean", ".../XTSE0870");
        instruction("element", "name!={string} namespace={string}" + ELEMENT, "...");
        instruction(
                "attribute",
                "name!={string} namespace={string} select=expression separator={string}" + VALIDATION,
                ".../XTSE0840");
        instruction("comment", "select=expression", ".../XTSE0940");
        instruction("processing-instruction", "name!={string} select=expression", ".../XTSE0880");
        instruction("namespace", "name!={string} select=expression", ".../XTSE0910");
        instruction("document", VALIDATION, "...");
        instruction(
                "result-document",
                "format={string} href={string} output-version={string}" + SERIALIZATION + VALIDATION,
                "...");
        instruction("copy", "select=expression copy-namespaces=boolean" + ELEMENT, "...");
        instruction("copy-of", "select!=expression copy-namespaces=boolean copy-accumulators=boolean" + VALIDATION, "");
        instruction(
                "number",
                "value=expression select=expression level=single|multiple|any count=pattern from=pattern"
                        + " format={string} lang={language} letter-value={alphabetic|traditional} ordinal={string}"
                        + " start-at={integers} grouping-separator={string} grouping-size={string}",
                "");

        part("output-character", "character!=char string!=string", "");
        part("when", "test!=expression", "...");
        part("otherwise", "", "...");
        part("matching-substring", "", "...");
        part("non-matching-substring", "", "...");
        part("with-param", BINDING + " tunnel=boolean", ".../XTSE0620");
        part("sort", KEY + " stable={boolean}", ".../XTSE1015");
        part("merge-key", KEY, ".../XTSE3200");
        part(
                "merge-source",
                "name=local-name for-each-item=expression for-each-source=expression select!=expression"
                        + " sort-before-merge=boolean" + READING,
                "merge-key+");
        part("merge-action", "", "...");
        part("on-completion", "select=expression", ".../XTSE3125");
        part("catch", "errors=string select=expression", ".../XTSE3150");
        part("context-item", CONTEXT_ITEM, "");
        part("accumulator-rule", "match!=pattern phase=start|end select=expression", ".../XTSE0010");
    }

    private Grammar() {}

    /** The local names of the XSLT instructions. */
    public static Set<String> instructions() {
        return Collections.unmodifiableSet(INSTRUCTIONS);
    }

    /** The local names of all the XSLT elements. */
    public static Set<String> elements() {
        Set<String> elements = new TreeSet<>(RULES.keySet());
        elements.remove("import-schema");
        return Collections.unmodifiableSet(elements);
    }

    /** Null for an element that is unknown. */
    static @Nullable ElementRule rule(String local) {
        return RULES.get(local);
    }

    static boolean isInstruction(String local) {
        return INSTRUCTIONS.contains(local);
    }

    static boolean isDeclaration(String local) {
        return DECLARATIONS.contains(local);
    }

    /** The error for an XSLT element that may not stand where it does. */
    static SinterException misplaced(Markup.Element element, String where) {
        String local = element.name().local();
        boolean exists = RULES.containsKey(local);
        String code = element.is("include") ? "XTSE0170" : element.is("import") ? "XTSE0190" : "XTSE0010";
        String description = exists || !element.isXslt()
                ? element.name().lexical() + " is not allowed " + where
                : "XSLT has no element " + element.name().lexical() + Spelling.suggest(local, RULES.keySet());
        return new SinterException(code, description, element.location());
    }

    private static void declaration(String name, String attributes, String content) {
        DECLARATIONS.add(name);
        part(name, attributes, content);
    }

    private static void instruction(String name, String attributes, String content) {
        INSTRUCTIONS.add(name);
        part(name, attributes, content);
    }

    private static void part(String name, String attributes, String content) {
        RULES.put(name, ElementRule.parse(attributes, content));
    }
}
