package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.SortKey;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xpath.ValueTemplateParser;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns sequence constructors into instructions. */
final class InstructionParser {
    private final LiteralElements literals;
    private final Compilation compilation;

    InstructionParser(LiteralElements literals, Compilation compilation) {
        this.literals = literals;
        this.compilation = compilation;
    }

    List<Instruction> body(SourceElement parent) {
        List<Instruction> body = new ArrayList<>();
        for (Markup child : parent.constructor()) {
            compilation.attempt(child, () -> {
                if (child instanceof Markup.Text text) {
                    body.add(text(text.text(), parent, parent.site().at(text.location()), false));
                } else if (child instanceof Markup.Element element && element.is("fallback")) {
                    ignore(SourceElement.checked(element, parent.inherited().enter(element)));
                } else if (child instanceof Markup.Element element) {
                    body.add(element(element, parent));
                }
            });
        }
        return List.copyOf(body);
    }

    /** A fallback that is not needed is not compiled, but the conditions in it are still decided. */
    private static void ignore(SourceElement element) {
        for (Markup child : element.constructor()) {
            if (child instanceof Markup.Element inner) {
                ignore(SourceElement.foreign(inner, element.inherited()));
            }
        }
    }

    Content content(SourceElement element) {
        return new Content(element.optionalExpression("select"), body(element));
    }

    Binding binding(SourceElement element) {
        Name name = element.kind().equals("with-param") ? element.name() : element.declaredName();
        boolean required = element.kind().equals("param") && element.flag("required", false);
        boolean tunnel = !element.kind().equals("variable") && element.flag("tunnel", false);
        Content value = content(element);
        if (required && !value.isAbsent()) {
            throw element.site().error("XTSE0010", "the required parameter $" + name + " cannot have a default");
        }
        return new Binding(element.site(), name, value, element.declaredType(), required, tunnel);
    }

    /** The {@code xsl:param} or {@code xsl:with-param} children. */
    List<Binding> bindings(SourceElement parent, String kind) {
        boolean areArguments = kind.equals("with-param");
        Map<Name, Binding> bindings = new LinkedHashMap<>();
        for (SourceElement element : parent.parts(kind)) {
            Binding binding = binding(element);
            if (bindings.put(binding.name(), binding) != null
                    && !(areArguments && element.inherited().isLenient())) {
                throw element.site()
                        .error(areArguments ? "XTSE0670" : "XTSE0580", "two parameters are named $" + binding.name());
            }
        }
        return List.copyOf(bindings.values());
    }

    private Instruction element(Markup.Element markup, SourceElement parent) {
        Inherited inherited = parent.inherited().enter(markup);
        if (markup.isXslt() && Grammar.isInstruction(markup.name().local())) {
            return instruction(SourceElement.checked(markup, inherited));
        }
        SourceElement element = SourceElement.foreign(markup, inherited);
        if (!markup.isXslt()
                && !inherited.extensionUris().contains(markup.name().uri())) {
            return literals.parse(element, () -> body(element));
        }
        List<Instruction> fallbacks = new ArrayList<>();
        for (Markup child : element.constructor()) {
            if (child instanceof Markup.Element inner && inner.is("fallback")) {
                SourceElement fallback = SourceElement.checked(inner, inherited.enter(inner));
                fallbacks.add(new Instruction.SequenceOf(fallback.site(), new Content(null, body(fallback))));
            }
        }
        boolean mayFallBack = element.site().isForwardsCompatible() && !fallbacks.isEmpty();
        if (markup.isXslt() && !mayFallBack && !inherited.defersErrors()) {
            throw Grammar.misplaced(markup, "here in " + parent.markup().name().lexical());
        }
        return fallbacks.isEmpty()
                ? new Instruction.Unavailable(element.site(), markup.name())
                : new Instruction.SequenceOf(element.site(), new Content(null, List.copyOf(fallbacks)));
    }

    Instruction instruction(SourceElement element) {
        Site site = element.site();
        return switch (element.kind()) {
            case "variable" -> new Instruction.Variable(site, binding(element));
            case "sequence" -> new Instruction.SequenceOf(site, content(element));
            case "if" -> new Instruction.Choose(site, List.of(when(element)), List.of());
            case "choose" -> choose(element);
            case "for-each" ->
                new Instruction.ForEach(site, element.expression("select"), sortKeys(element), body(element));
            case "for-each-group" -> forEachGroup(element);
            case "analyze-string" -> analyzeString(element);
            case "perform-sort" -> new Instruction.PerformSort(site, content(element), sortKeys(element));
            case "message" -> message(element);
            case "apply-templates" ->
                new Instruction.ApplyTemplates(
                        site,
                        element.optionalExpression("select"),
                        mode(element),
                        sortKeys(element),
                        arguments(element));
            case "call-template" -> new Instruction.CallTemplate(site, element.name(), arguments(element));
            case "apply-imports" -> new Instruction.ApplyImports(site, arguments(element));
            case "next-match" -> new Instruction.NextMatch(site, arguments(element));
            default -> constructor(element);
        };
    }

    private Instruction constructor(SourceElement element) {
        Site site = element.site();
        return switch (element.kind()) {
            case "text" ->
                text(
                        element.parts().isEmpty()
                                ? ""
                                : ((Markup.Text) element.parts().get(0)).text(),
                        element,
                        site,
                        disablesEscaping(element));
            case "value-of" ->
                new Instruction.ValueOf(
                        site, content(element), element.optionalTemplate("separator"), disablesEscaping(element));
            case "element" ->
                new Instruction.Element(
                        site,
                        element.template("name"),
                        element.optionalTemplate("namespace"),
                        element.inheritsNamespaces(),
                        element.attributeSets(),
                        body(element));
            case "attribute" ->
                new Instruction.Attribute(
                        site,
                        element.template("name"),
                        element.optionalTemplate("namespace"),
                        content(element),
                        element.optionalTemplate("separator"));
            case "comment" -> new Instruction.Comment(site, content(element));
            case "processing-instruction" ->
                new Instruction.ProcessingInstruction(site, element.template("name"), content(element));
            case "namespace" -> namespace(element);
            case "document" -> new Instruction.Document(site, body(element));
            case "copy" ->
                new Instruction.Copy(
                        site,
                        element.optionalExpression("select"),
                        element.flag("copy-namespaces", true),
                        element.inheritsNamespaces(),
                        element.attributeSets(),
                        body(element));
            case "copy-of" ->
                new Instruction.CopyOf(site, element.expression("select"), element.flag("copy-namespaces", true));
            case "result-document" -> OutputParser.resultDocument(element, body(element));
            case "number" -> numbering(element);
            default ->
                throw new IllegalStateException("the grammar has an instruction without a parser: " + element.kind());
        };
    }

    private static Instruction text(String text, SourceElement parent, Site site, boolean disablesEscaping) {
        if (!parent.inherited().expandsText()) {
            return new Instruction.Text(site, text, disablesEscaping);
        }
        ValueTemplate template = ValueTemplateParser.parse(Snippet.of(text, site));
        String constant = template.constant();
        return constant == null
                ? new Instruction.TextTemplate(site, template, disablesEscaping)
                : new Instruction.Text(site, constant, disablesEscaping);
    }

    private static boolean disablesEscaping(SourceElement element) {
        return element.flag("disable-output-escaping", false);
    }

    private Instruction namespace(SourceElement element) {
        if (!element.has("select") && element.constructor().isEmpty()) {
            throw element.site().error("XTSE0910", "xsl:namespace needs a select attribute or content");
        }
        return new Instruction.Namespace(element.site(), element.template("name"), content(element));
    }

    private static Instruction numbering(SourceElement element) {
        boolean counts = element.has("select") || element.has("level") || element.has("count") || element.has("from");
        if (element.has("value") && counts && !element.inherited().isLenient()) {
            throw element.site().error("XTSE0975", "xsl:number with a value cannot have select, level, count or from");
        }
        return new Instruction.Numbering(
                element.site(),
                element.optionalExpression("value"),
                element.optionalExpression("select"),
                element.has("level")
                        ? Instruction.Level.valueOf(element.text("level").toUpperCase(Locale.ROOT))
                        : Instruction.Level.SINGLE,
                element.optionalPattern("count"),
                element.optionalPattern("from"),
                new Instruction.NumberFormat(
                        element.optionalTemplate("format"),
                        element.optionalTemplate("lang"),
                        element.optionalTemplate("letter-value"),
                        element.optionalTemplate("ordinal"),
                        element.optionalTemplate("start-at"),
                        element.optionalTemplate("grouping-separator"),
                        element.optionalTemplate("grouping-size")));
    }

    private Instruction choose(SourceElement element) {
        List<Instruction.When> branches = new ArrayList<>();
        for (SourceElement when : element.parts("when")) {
            compilation.attempt(when, () -> branches.add(when(when)));
        }
        return new Instruction.Choose(element.site(), List.copyOf(branches), bodyOfPart(element, "otherwise"));
    }

    private List<Instruction> bodyOfPart(SourceElement parent, String kind) {
        List<SourceElement> parts = parent.parts(kind);
        return parts.isEmpty() ? List.of() : body(parts.get(0));
    }

    private Instruction forEachGroup(SourceElement element) {
        List<Instruction.GroupingKind> kinds = Arrays.stream(Instruction.GroupingKind.values())
                .filter(kind -> element.has(attributeOf(kind)))
                .toList();
        if (kinds.size() != 1) {
            throw element.site()
                    .error(
                            "XTSE1080",
                            "xsl:for-each-group needs exactly one of group-by, group-adjacent, group-starting-with"
                                    + " and group-ending-with");
        }
        Instruction.GroupingKind kind = kinds.get(0);
        boolean hasKey = kind == Instruction.GroupingKind.BY || kind == Instruction.GroupingKind.ADJACENT;
        if (!hasKey && (element.has("collation") || element.has("composite"))) {
            throw element.site().error("XTSE1090", attributeOf(kind) + " cannot go with collation or composite");
        }
        return new Instruction.ForEachGroup(
                element.site(),
                element.expression("select"),
                kind,
                hasKey ? element.expression(attributeOf(kind)) : null,
                hasKey ? null : element.pattern(attributeOf(kind)),
                element.optionalTemplate("collation"),
                sortKeys(element),
                body(element));
    }

    private static String attributeOf(Instruction.GroupingKind kind) {
        return "group-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Instruction analyzeString(SourceElement element) {
        if (element.parts("matching-substring").isEmpty()
                && element.parts("non-matching-substring").isEmpty()) {
            throw element.site()
                    .error("XTSE1130", "xsl:analyze-string needs xsl:matching-substring or xsl:non-matching-substring");
        }
        return new Instruction.AnalyzeString(
                element.site(),
                element.expression("select"),
                element.template("regex"),
                element.optionalTemplate("flags"),
                bodyOfPart(element, "matching-substring"),
                bodyOfPart(element, "non-matching-substring"));
    }

    private Instruction.When when(SourceElement element) {
        return new Instruction.When(element.site(), element.expression("test"), body(element));
    }

    /** This is the one instruction whose value may come from both {@code select} and content. */
    private Instruction message(SourceElement element) {
        Content value = content(element);
        if (value.select() != null && !value.body().isEmpty()) {
            List<Instruction> both = new ArrayList<>(value.body());
            both.add(0, new Instruction.SequenceOf(element.site(), new Content(value.select(), List.of())));
            value = new Content(null, List.copyOf(both));
        }
        return new Instruction.Message(
                element.site(), value, element.optionalTemplate("terminate"), element.optionalTemplate("error-code"));
    }

    private List<SortKey> sortKeys(SourceElement parent) {
        List<SortKey> keys = new ArrayList<>();
        for (SourceElement sort : parent.parts("sort")) {
            if (sort.has("stable") && !keys.isEmpty()) {
                throw sort.site().error("XTSE1017", "only the first xsl:sort can have the attribute stable");
            }
            Content key = content(sort);
            keys.add(new SortKey(
                    sort.site(),
                    key.isAbsent() ? new Content(new XPath.ContextItem(sort.site()), List.of()) : key,
                    sort.optionalTemplate("order"),
                    sort.optionalTemplate("data-type"),
                    sort.optionalTemplate("lang"),
                    sort.optionalTemplate("case-order"),
                    sort.optionalTemplate("collation"),
                    sort.optionalTemplate("stable")));
        }
        return List.copyOf(keys);
    }

    private List<Binding> arguments(SourceElement element) {
        return bindings(element, "with-param");
    }

    private static @Nullable Name mode(SourceElement element) {
        String mode = element.text("mode");
        return switch (mode) {
            case "#current" -> null;
            case "", "#default", "#unnamed" -> Name.NONE;
            default -> element.unreserved(element.expand(mode, ""));
        };
    }
}
