package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.AccumulatorUse;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.compiler.syntax.xpath.PatternParser;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xpath.ValueTemplateParser;
import dev.sinter.compiler.syntax.xpath.XPathParser;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An element of a stylesheet that agrees with the {@link Grammar}. Its methods read attributes by their types. */
public final class SourceElement {
    /** XSLT 3.0, 3.7.3. */
    private static final Set<String> RESERVED_URIS = Set.of(
            Name.XSLT_URI,
            Name.FUNCTIONS_URI,
            Name.FUNCTIONS_URI + "/math",
            Name.FUNCTIONS_URI + "/map",
            Name.FUNCTIONS_URI + "/array",
            Name.XML_URI,
            Name.XMLNS_URI,
            Name.SCHEMA_URI,
            Name.SCHEMA_URI + "-instance",
            Instruction.Catch.ERRORS_URI);

    private final Markup.Element markup;
    private final Inherited inherited;
    private final ElementRule.Children children;

    private SourceElement(Markup.Element markup, Inherited inherited, ElementRule.Children children) {
        this.markup = markup;
        this.inherited = inherited;
        this.children = children;
    }

    /** Checks an XSLT element, which may stand where it does, against its rule. */
    static SourceElement checked(Markup.Element written, Inherited inherited) {
        ElementRule rule = Objects.requireNonNull(Grammar.rule(written.name().local()));
        try {
            return checked(written, rule, inherited);
        } catch (SinterException mistake) {
            if (!inherited.isLenient()) {
                throw mistake;
            }
            return checked(Xslt1Repairs.apply(written, rule, inherited), rule, inherited);
        }
    }

    private static SourceElement checked(Markup.Element written, ElementRule rule, Inherited inherited) {
        rule.checkAttributes(written, inherited);
        Markup.Element markup = inherited.compilation().preprocessor().children(written, inherited);
        return new SourceElement(markup, inherited, rule.checkChildren(markup, inherited.site()));
    }

    /** An element that has no rule: a literal result element, or an instruction that Sinter does not know. */
    static SourceElement foreign(Markup.Element written, Inherited inherited) {
        Markup.Element markup = inherited.compilation().preprocessor().children(written, inherited);
        return new SourceElement(markup, inherited, new ElementRule.Children(List.of(), markup.children()));
    }

    /** The outermost element of a module, whose children are preprocessed one by one, as static variables come up. */
    static SourceElement outermost(Markup.Element markup, Inherited inherited) {
        Objects.requireNonNull(Grammar.rule(markup.name().local())).checkAttributes(markup, inherited);
        return new SourceElement(markup, inherited, new ElementRule.Children(List.of(), markup.children()));
    }

    /** The same element, with the context of a static expression. */
    SourceElement asStatic() {
        Site site = site();
        return new SourceElement(
                markup,
                inherited.at(Site.plain(site.location(), site.namespaces(), site.baseUri(), site.defaultElementUri())
                        .inScope(site.scope())),
                children);
    }

    public Name defaultMode() {
        return inherited.defaultMode();
    }

    /** An attribute's value, with a boolean as {@code yes} or {@code no}. */
    public String word(String attribute, String absent) {
        return has(attribute) ? AttributeRule.canonical(text(attribute)) : absent;
    }

    public Site site() {
        return inherited.site();
    }

    /** The local name. */
    public String kind() {
        return markup.name().local();
    }

    /** An attribute's value without the space around it, or the empty string if it is absent. */
    public String text(String attribute) {
        Markup.Attribute found = markup.attribute("", attribute);
        return found == null ? "" : XmlChars.trim(found.value());
    }

    Markup.Element markup() {
        return markup;
    }

    Inherited inherited() {
        return inherited;
    }

    /** The children that are no part of the sequence constructor. */
    List<Markup> parts() {
        return children.parts();
    }

    public List<SourceElement> parts(String kind) {
        List<SourceElement> parts = new ArrayList<>();
        for (Markup part : children.parts()) {
            if (part instanceof Markup.Element element && element.is(kind)) {
                parts.add(child(element));
            }
        }
        return parts;
    }

    SourceElement child(Markup.Element element) {
        return checked(element, inherited.enter(element));
    }

    List<Markup> constructor() {
        return children.constructor();
    }

    /** Whether the grammar gives this kind of element the attribute, other than as a standard one. */
    boolean declares(String attribute) {
        return Objects.requireNonNull(Grammar.rule(kind())).attributes().containsKey(attribute);
    }

    /** A required attribute's value, with all its space. */
    String written(String attribute) {
        return Objects.requireNonNull(markup.attribute("", attribute)).value();
    }

    public boolean has(String attribute) {
        return markup.attribute("", attribute) != null;
    }

    public boolean flag(String attribute, boolean absent) {
        return has(attribute) ? isYes(text(attribute)) : absent;
    }

    @Nullable
    XPath optionalExpression(String attribute) {
        return has(attribute) ? expression(attribute) : null;
    }

    /** A mistake is noted, so that the rest of the element is still checked. */
    XPath expression(String attribute) {
        try {
            return XPathParser.parse(snippet(attribute));
        } catch (SinterException error) {
            if (!inherited.defersErrors() || !error.code().equals("XPST0003")) {
                inherited.compilation().errors().add(error);
            }
            return new XPath.Failure(site().at(error.location()), error.code(), error.description());
        }
    }

    @Nullable
    Pattern optionalPattern(String attribute) {
        return has(attribute) ? pattern(attribute) : null;
    }

    Pattern pattern(String attribute) {
        try {
            return PatternParser.parse(snippet(attribute));
        } catch (SinterException error) {
            inherited.compilation().errors().add(error);
            return new Pattern(site(), text(attribute), List.of());
        }
    }

    @Nullable
    ValueTemplate optionalTemplate(String attribute) {
        return has(attribute) ? template(attribute) : null;
    }

    ValueTemplate template(String attribute) {
        return template(Objects.requireNonNull(markup.attribute("", attribute)));
    }

    ValueTemplate template(Markup.Attribute attribute) {
        try {
            return ValueTemplateParser.parse(snippet(attribute));
        } catch (SinterException error) {
            inherited.compilation().errors().add(error);
            return new ValueTemplate(site(), List.of(new XPath.Failure(site(), error.code(), error.description())));
        }
    }

    @Nullable
    DeclaredType declaredType() {
        return has("as") ? XPathParser.parseType(snippet("as")) : null;
    }

    /** The attribute {@code name} of an element that refers to something. */
    Name name() {
        return expand(text("name"), "");
    }

    /** The attribute {@code name} of an element that declares something. */
    Name declaredName() {
        return unreserved(name());
    }

    /** The same, or {@code Name.NONE} if it is absent. */
    Name optionalName() {
        return has("name") ? declaredName() : Name.NONE;
    }

    Name unreserved(Name name) {
        boolean isInitialTemplate =
                markup.is("template") && name.equals(new Name("", Name.XSLT_URI, "initial-template"));
        if (isReserved(name.uri()) && !isInitialTemplate && !inherited.isLenient()) {
            throw site().error("XTSE0080", "the name " + name + " is in a reserved namespace");
        }
        return name;
    }

    boolean inheritsNamespaces() {
        String value = Inherited.standard(markup, "inherit-namespaces");
        return value == null || isYes(value);
    }

    /** The attribute sets that the element uses. */
    List<Name> attributeSets() {
        String names = Inherited.standard(markup, "use-attribute-sets");
        return names == null ? List.of() : names(names, "", "XTSE0710");
    }

    AccumulatorUse accumulators() {
        String list = text("use-accumulators");
        List<Name> names = list.equals("#all") ? List.of() : names(list, "", "XTSE3300");
        if (Set.copyOf(names).size() < names.size()) {
            throw site().error("XTSE3300", "use-accumulators has one name twice");
        }
        return new AccumulatorUse(site(), list.equals("#all"), names);
    }

    /** The code is that of the error for a prefix that is not declared. */
    static ItemTest.NodeTest nameTest(String token, Site site, String code) {
        try {
            return XPathParser.parseNameTest(Snippet.of(token, site));
        } catch (SinterException error) {
            throw error.code().equals("XPST0081")
                    ? site.error(code, error.description())
                    : site.error("XTSE0020", "'" + token + "' is not a name test");
        }
    }

    List<Name> names(String list, String defaultUri, String code) {
        List<Name> names = new ArrayList<>();
        for (String token : tokens(list)) {
            if (!AttributeRule.isName(token)) {
                throw site().error(code, "'" + token + "' is not a name");
            }
            names.add(expand(token, defaultUri));
        }
        return List.copyOf(names);
    }

    Name expand(String lexical, String defaultUri) {
        Name name = site().namespaces().expand(lexical, defaultUri);
        if (name == null) {
            throw site().error("XTSE0280", "the prefix of '" + lexical + "' is not declared");
        }
        return name;
    }

    private Snippet snippet(String attribute) {
        return snippet(Objects.requireNonNull(markup.attribute("", attribute)));
    }

    private Snippet snippet(Markup.Attribute attribute) {
        return new Snippet(attribute.value(), site(), attribute.places(), inherited.isLenient());
    }

    static boolean isReserved(String uri) {
        return RESERVED_URIS.contains(uri);
    }

    static boolean isYes(String value) {
        return value.equals("yes") || value.equals("true") || value.equals("1");
    }

    static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || XmlChars.isSpace(text.charAt(at))) {
                if (at > start) {
                    tokens.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return tokens;
    }
}
