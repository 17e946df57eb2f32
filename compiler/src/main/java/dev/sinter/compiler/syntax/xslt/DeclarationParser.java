package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xpath.XPathParser;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns top-level elements into declarations. */
public final class DeclarationParser {
    private final InstructionParser instructions;

    /** The aliases are given by their literal URIs. A mistake within a sequence constructor is noted, not thrown. */
    public DeclarationParser(Map<String, NamespaceAlias> aliases, Compilation compilation) {
        this.instructions = new InstructionParser(new LiteralElements(aliases), compilation);
    }

    /** Parses any declaration but an import, an inclusion or a namespace alias. */
    public Declaration parse(SourceElement element) {
        return switch (element.kind()) {
            case "template" -> template(element);
            case "function" -> function(element);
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

    private Declaration template(SourceElement element) {
        Site site = element.site();
        boolean isRule = element.has("match");
        if (!isRule && !element.has("name")) {
            throw site.error("XTSE0500", "xsl:template needs a match attribute or a name attribute");
        }
        if (!isRule
                && (element.has("mode") || element.has("priority"))
                && !element.inherited().isLenient()) {
            throw site.error("XTSE0500", "xsl:template without a match attribute cannot have a mode or a priority");
        }
        // Entering it reports that it is not implemented.
        element.parts("context-item");
        return new Declaration.Template(
                site,
                element.has("name") ? element.declaredName() : null,
                element.optionalPattern("match"),
                isRule ? modes(element) : List.of(),
                element.has("priority") ? new BigDecimal(element.text("priority")) : null,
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
            boolean isUnnamed = token.equals("#default") || token.equals("#unnamed");
            modes.add(
                    isUnnamed
                            ? Name.NONE
                            : element.unreserved(
                                    element.names(token, "", "XTSE0550").get(0)));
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
        return new Declaration.StylesheetFunction(
                element.site(),
                name,
                instructions.bindings(element, "param"),
                element.declaredType(),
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
        if (element.has("use") != element.constructor().isEmpty()) {
            throw site.error("XTSE1205", "xsl:key needs either a use attribute or content");
        }
        return new Declaration.Key(
                site,
                element.declaredName(),
                element.pattern("match"),
                new Content(element.optionalExpression("use"), instructions.body(element)),
                element.has("collation")
                        ? Inherited.collation(element.text("collation"), site, "XTSE1210")
                        : site.defaultCollation());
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
        Map<String, String> properties = Stream.of("on-no-match", "on-multiple-match")
                .filter(element::has)
                .collect(Collectors.toUnmodifiableMap(name -> name, name -> XmlChars.trim(element.text(name))));
        return new Declaration.Mode(element.site(), element.optionalName(), properties);
    }

    private static Declaration space(SourceElement element) {
        List<SpaceRules.Rule> rules = new ArrayList<>();
        for (String token : SourceElement.tokens(element.text("elements"))) {
            try {
                ItemTest.NodeTest test = XPathParser.parseNameTest(Snippet.of(token, element.site()));
                rules.add(new SpaceRules.Rule(
                        test.uri(), test.local(), element.kind().equals("strip-space")));
            } catch (SinterException error) {
                throw error.code().equals("XPST0081")
                        ? element.site().error("XTSE0280", error.description())
                        : element.site().error("XTSE0020", "'" + token + "' is not a name test");
            }
        }
        return new Declaration.Space(element.site(), List.copyOf(rules));
    }
}
