package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.AccumulatorUse;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns top-level elements into declarations. */
public final class DeclarationParser {
    private final InstructionParser instructions;

    /** The aliases are given by their literal URIs. A mistake within a sequence constructor is noted, not thrown. */
    public DeclarationParser(Map<String, NamespaceAlias> aliases, Compilation compilation) {
        this.instructions = new InstructionParser(new LiteralElements(aliases), compilation);
    }

    /** Parses any declaration but an import, an inclusion, a namespace alias, or one about packages. */
    public Declaration parse(SourceElement element) {
        if (element.text("visibility").equals("abstract") && hasImplementation(element)) {
            throw element.site()
                    .error("XTSE0010", "an abstract xsl:" + element.kind() + " cannot have a value or a body");
        }
        return switch (element.kind()) {
            case "template" -> template(element);
            case "function" ->
                element.markup().isXslt() ? function(element) : new ExsltFunctionParser(instructions).function(element);
            case "variable", "param" -> global(element);
            case "attribute-set" ->
                new Declaration.AttributeSet(
                        element.site(),
                        element.declaredName(),
                        element.attributeSets(),
                        element.parts("attribute").stream()
                                .map(instructions::instruction)
                                .toList());
            case "key" -> key(element);
            case "accumulator" -> accumulator(element);
            case "global-context-item" ->
                new Declaration.GlobalContextItem(element.site(), contextRequirement(element, "XTSE3089"));
            case "decimal-format" -> decimalFormat(element);
            case "mode" -> mode(element);
            case "output" -> OutputParser.output(element);
            case "character-map" -> OutputParser.characterMap(element);
            case "strip-space", "preserve-space" -> space(element);
            case "import-schema" ->
                throw element.site().error("XTSE1650", "xsl:import-schema needs a schema-aware processor");
            default ->
                throw new IllegalStateException("the grammar has a declaration without a parser: " + element.kind());
        };
    }

    private static boolean hasImplementation(SourceElement element) {
        return element.has("select")
                || element.has("match")
                || element.has("use-attribute-sets")
                || !element.constructor().isEmpty()
                || !element.parts("attribute").isEmpty();
    }

    /** Parses a variable or parameter that says {@code static="yes"}. */
    public static Binding staticBinding(SourceElement written) {
        SourceElement element = written.asStatic();
        Site site = element.site();
        boolean required = element.flag("required", false);
        if (!element.constructor().isEmpty()
                || (element.kind().equals("variable") && !element.has("select"))
                || (required && element.has("select"))) {
            throw site.error(
                    "XTSE0010",
                    "a static variable needs select, a required parameter cannot have it, and neither has content");
        }
        if (element.flag("tunnel", false)
                || !element.word("visibility", "private").equals("private")) {
            throw site.error("XTSE0020", "a static variable is private, and no tunnel parameter");
        }
        return new Binding(
                site,
                element.declaredName(),
                new Content(element.optionalExpression("select"), List.of()),
                element.declaredType(),
                required,
                false);
    }

    private Declaration template(SourceElement element) {
        Site site = element.site();
        boolean isRule = element.has("match");
        if (!isRule && !element.has("name")) {
            throw site.error("XTSE0500", "xsl:template needs a match attribute or a name attribute");
        }
        if (element.has("visibility") && !element.has("name")) {
            throw site.error("XTSE0500", "xsl:template without a name cannot have a visibility");
        }
        if (!isRule
                && (element.has("mode") || element.has("priority"))
                && !element.inherited().isLenient()) {
            throw site.error("XTSE0500", "xsl:template without a match attribute cannot have a mode or a priority");
        }
        List<SourceElement> declared = element.parts("context-item");
        ContextRequirement context = declared.isEmpty() ? null : contextRequirement(declared.get(0), "XTSE3088");
        if (context != null && context.use() == ContextRequirement.Use.ABSENT && !element.has("name")) {
            throw context.site().error("XTSE0020", "a template without a name always has a context item");
        }
        return new Declaration.Template(
                site,
                element.has("name") ? element.declaredName() : null,
                element.optionalPattern("match"),
                isRule ? modes(element) : List.of(),
                element.has("priority") ? new BigDecimal(element.text("priority")) : null,
                context,
                instructions.bindings(element, "param"),
                element.declaredType(),
                instructions.body(element));
    }

    private static List<Name> modes(SourceElement element) {
        List<String> tokens = element.has("mode") ? SourceElement.tokens(element.text("mode")) : List.of("#default");
        if (tokens.equals(List.of("#all"))) {
            return List.of();
        }
        if (tokens.isEmpty() || Set.copyOf(tokens).size() < tokens.size()) {
            throw element.site().error("XTSE0550", "the list of modes is empty, or has one mode twice");
        }
        Set<Name> modes = new LinkedHashSet<>();
        for (String token : tokens) {
            modes.add(
                    switch (token) {
                        case "#default" -> element.inherited().defaultMode();
                        case "#unnamed" -> Name.NONE;
                        default ->
                            element.unreserved(
                                    element.names(token, "", "XTSE0550").get(0));
                    });
        }
        return List.copyOf(modes);
    }

    private Declaration function(SourceElement element) {
        Name name = element.declaredName();
        if (name.uri().isEmpty()) {
            throw element.site().error("XTSE0740", "the name of the function " + name + " needs a prefix");
        }
        for (SourceElement parameter : element.parts("param")) {
            if (parameter.has("select") || !parameter.constructor().isEmpty()) {
                throw parameter.site().error("XTSE0760", "a function's parameter cannot have a default");
            }
            if (parameter.flag("tunnel", false) || !parameter.flag("required", true)) {
                throw parameter
                        .site()
                        .error("XTSE0020", "a function's parameter cannot be optional or a tunnel parameter");
            }
        }
        if (element.has("override")
                && element.flag("override", true)
                        != element.flag("override-extension-function", element.flag("override", true))) {
            throw element.site().error("XTSE0020", "override and override-extension-function disagree");
        }
        if (element.has("streamability")
                && !element.text("streamability").equals("unclassified")
                && element.parts("param").isEmpty()) {
            throw element.site().error("XTSE3155", "a function without parameters has no streamability");
        }
        return new Declaration.StylesheetFunction(
                element.site(),
                name,
                instructions.bindings(element, "param"),
                element.declaredType(),
                element.flag("cache", false),
                !element.text("new-each-time").equals("maybe") && !element.flag("new-each-time", true),
                Declaration.StylesheetFunction.Kind.XSLT,
                instructions.body(element));
    }

    private Declaration global(SourceElement element) {
        Binding binding = instructions.binding(element);
        if (binding.tunnel()) {
            throw element.site().error("XTSE0020", "a stylesheet parameter cannot be a tunnel parameter");
        }
        return new Declaration.Global(element.site(), binding, element.kind().equals("param"));
    }

    private Declaration key(SourceElement element) {
        Site site = element.site();
        Content use = new Content(element.optionalExpression("use"), instructions.body(element));
        if (element.has("use") ? !use.body().isEmpty() : element.constructor().isEmpty()) {
            throw site.error("XTSE1205", "xsl:key needs either a use attribute or content");
        }
        return new Declaration.Key(
                site,
                element.declaredName(),
                element.pattern("match"),
                use,
                element.has("collation")
                        ? Inherited.collation(element.text("collation"), site, "XTSE1210")
                        : site.defaultCollation(),
                element.flag("composite", false));
    }

    private Declaration accumulator(SourceElement element) {
        List<Declaration.AccumulatorRule> rules = new ArrayList<>();
        for (SourceElement rule : element.parts("accumulator-rule")) {
            rules.add(new Declaration.AccumulatorRule(
                    rule.site(), rule.pattern("match"), rule.text("phase").equals("end"), instructions.content(rule)));
        }
        return new Declaration.Accumulator(
                element.site(),
                element.declaredName(),
                element.expression("initial-value"),
                element.declaredType(),
                element.flag("streamable", false),
                List.copyOf(rules));
    }

    private static ContextRequirement contextRequirement(SourceElement element, String conflictCode) {
        ContextRequirement.Use use = element.has("use")
                ? ContextRequirement.Use.valueOf(element.text("use").toUpperCase(Locale.ROOT))
                : ContextRequirement.Use.OPTIONAL;
        DeclaredType type = element.declaredType();
        if (type != null && type.occurrence() != DeclaredType.Occurrence.ONE) {
            throw element.site().error("XTSE0020", "the type of a context item must be that of exactly one item");
        }
        if (type != null && use == ContextRequirement.Use.ABSENT) {
            throw element.site().error(conflictCode, "an absent context item cannot have a type");
        }
        return new ContextRequirement(element.site(), use, type);
    }

    private static Declaration decimalFormat(SourceElement element) {
        Map<String, String> properties = new TreeMap<>();
        for (Markup.Attribute attribute : element.markup().attributes()) {
            String name = attribute.name().clark();
            if (element.declares(name) && !name.equals("name")) {
                properties.put(name, attribute.value());
            }
        }
        String zero = properties.get("zero-digit");
        if (zero != null
                && (!Character.isDigit(zero.codePointAt(0)) || Character.digit(zero.codePointAt(0), 10) != 0)) {
            throw element.site().error("XTSE1295", "zero-digit=\"" + zero + "\" is not a digit zero");
        }
        return new Declaration.DecimalFormat(
                element.site(), element.optionalName(), Collections.unmodifiableMap(properties));
    }

    private static Declaration mode(SourceElement element) {
        Map<String, String> properties = new TreeMap<>();
        for (Markup.Attribute attribute : element.markup().attributes()) {
            String name = attribute.name().clark();
            if (element.declares(name) && !name.equals("name")) {
                properties.put(name, AttributeRule.canonical(element.text(name)));
            }
        }
        AccumulatorUse accumulators = element.has("use-accumulators") ? element.accumulators() : null;
        if (accumulators != null && !accumulators.all()) {
            properties.put(
                    "use-accumulators",
                    accumulators.names().stream().map(Name::clark).sorted().collect(Collectors.joining(" ")));
        }
        if (!element.has("name")
                && !properties.getOrDefault("visibility", "private").equals("private")) {
            throw element.site().error("XTSE0020", "the unnamed mode is always private");
        }
        return new Declaration.Mode(
                element.site(), element.optionalName(), Collections.unmodifiableMap(properties), accumulators);
    }

    private static Declaration space(SourceElement element) {
        List<SpaceRules.Rule> rules = new ArrayList<>();
        for (String token : SourceElement.tokens(element.text("elements"))) {
            ItemTest.NodeTest test = SourceElement.nameTest(token, element.site(), "XTSE0280");
            rules.add(
                    new SpaceRules.Rule(test.uri(), test.local(), element.kind().equals("strip-space")));
        }
        return new Declaration.Space(element.site(), List.copyOf(rules));
    }
}
