package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns sequence constructors into instructions. */
final class InstructionParser {
    private final LiteralElements literals;
    private final Compilation compilation;
    private final ConstructorParser constructors = new ConstructorParser(this);
    private final ControlParser control = new ControlParser(this);
    private final GroupingParser grouping = new GroupingParser(this);

    /** That of the {@code func:function} whose body is being parsed. */
    private @Nullable ExsltFunctionParser function;

    InstructionParser(LiteralElements literals, Compilation compilation) {
        this.literals = literals;
        this.compilation = compilation;
    }

    List<Instruction> body(SourceElement parent) {
        return body(parent.constructor(), parent);
    }

    List<Instruction> functionBody(SourceElement element, ExsltFunctionParser parser) {
        function = parser;
        try {
            return body(element);
        } finally {
            function = null;
        }
    }

    List<Instruction> body(List<Markup> children, SourceElement parent) {
        List<Instruction> body = new ArrayList<>();
        for (Markup child : children) {
            compilation.attempt(child, () -> {
                if (child instanceof Markup.Text text) {
                    body.add(ConstructorParser.text(
                            text.text(), parent, parent.site().at(text.location()), false));
                } else if (child instanceof Markup.Element element && element.is("fallback")) {
                    ignore(SourceElement.checked(element, parent.inherited().enter(element)));
                } else if (child instanceof Markup.Element element) {
                    body.add(element(element, parent));
                }
            });
        }
        for (Instruction instruction : body.subList(0, Math.max(0, body.size() - 1))) {
            if (instruction instanceof Instruction.OnEmpty) {
                compilation.errors().add(instruction.site().error("XTSE0010", "nothing may follow xsl:on-empty"));
            }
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

    Binding localBinding(SourceElement element) {
        if (element.has("visibility")) {
            throw element.site().error("XTSE0090", "only a global variable has a visibility");
        }
        if (element.flag("static", false)) {
            throw element.site().error("XTSE0020", "only a global variable or parameter can be static");
        }
        return binding(element);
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
            Binding binding = localBinding(element);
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
        if (markup.is("document") && markup.attribute("", "href") != null && inherited.isLenient()) {
            // The draft of XSLT 1.1 had this, and libxslt has it still.
            return ExtensionParser.subsidiary(
                    SourceElement.foreign(markup, inherited), Instruction.FileAction.NEST, this);
        }
        if (markup.isXslt() && Grammar.isInstruction(markup.name().local())) {
            return instruction(SourceElement.checked(markup, inherited));
        }
        SourceElement element = SourceElement.foreign(markup, inherited);
        if (!markup.isXslt()
                && !inherited.extensionUris().contains(markup.name().uri())) {
            return literals.parse(element, () -> body(element));
        }
        Instruction extension = markup.isXslt() ? null : extension(element);
        if (extension != null) {
            return extension;
        }
        List<Instruction> fallbacks = new ArrayList<>();
        for (Markup child : element.constructor()) {
            if (child instanceof Markup.Element inner && inner.is("fallback")) {
                fallbacks.add(fallback(element.child(inner)));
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

    private @Nullable Instruction extension(SourceElement element) {
        if (!element.markup().name().equals(ExsltFunctionParser.RESULT)) {
            return ExtensionParser.parse(element, this);
        }
        if (function == null) {
            throw ExsltFunctionParser.misplaced(element.site());
        }
        return function.result(element);
    }

    Instruction fallback(SourceElement element) {
        return new Instruction.SequenceOf(element.site(), new Content(null, body(element)));
    }

    Instruction instruction(SourceElement element) {
        Site site = element.site();
        return switch (element.kind()) {
            case "variable" -> new Instruction.Variable(site, localBinding(element));
            case "sequence" -> new Instruction.SequenceOf(site, content(element));
            case "if" -> new Instruction.Choose(site, List.of(control.when(element)), List.of());
            case "choose" -> control.choose(element);
            case "for-each" ->
                new Instruction.ForEach(site, element.expression("select"), grouping.sortKeys(element), body(element));
            case "for-each-group" -> grouping.forEachGroup(element);
            case "analyze-string" -> grouping.analyzeString(element);
            case "perform-sort" -> new Instruction.PerformSort(site, content(element), grouping.sortKeys(element));
            case "message" ->
                new Instruction.Message(
                        site,
                        message(element),
                        element.optionalTemplate("terminate"),
                        element.optionalTemplate("error-code"));
            case "assert" ->
                new Instruction.Assert(
                        site, element.expression("test"), message(element), element.optionalTemplate("error-code"));
            case "iterate" -> control.iterate(element);
            case "break" -> new Instruction.Break(site, content(element));
            case "next-iteration" -> control.nextIteration(element);
            case "try" -> control.attempt(element);
            case "fork" -> control.fork(element);
            case "evaluate" -> control.evaluate(element);
            case "merge" -> grouping.merge(element);
            case "where-populated" -> new Instruction.WherePopulated(site, body(element));
            case "on-empty" -> new Instruction.OnEmpty(site, content(element));
            case "on-non-empty" -> new Instruction.OnNonEmpty(site, content(element));
            case "source-document" ->
                new Instruction.SourceDocument(
                        site,
                        element.template("href"),
                        element.flag("streamable", false),
                        element.accumulators(),
                        body(element));
            case "apply-templates" ->
                new Instruction.ApplyTemplates(
                        site,
                        element.optionalExpression("select"),
                        mode(element),
                        grouping.sortKeys(element),
                        arguments(element));
            case "call-template" -> new Instruction.CallTemplate(site, element.name(), arguments(element));
            case "apply-imports" -> new Instruction.ApplyImports(site, arguments(element));
            case "next-match" -> new Instruction.NextMatch(site, arguments(element));
            default -> constructors.parse(element);
        };
    }

    List<Instruction> bodyOfPart(SourceElement parent, String kind) {
        List<SourceElement> parts = parent.parts(kind);
        return parts.isEmpty() ? List.of() : body(parts.get(0));
    }

    /** A message is the one value that may come from both {@code select} and content. */
    private Content message(SourceElement element) {
        Content value = content(element);
        if (value.select() != null && !value.body().isEmpty()) {
            List<Instruction> both = new ArrayList<>(value.body());
            both.add(0, new Instruction.SequenceOf(element.site(), new Content(value.select(), List.of())));
            value = new Content(null, List.copyOf(both));
        }
        return value;
    }

    List<Binding> arguments(SourceElement element) {
        return bindings(element, "with-param");
    }

    private static @Nullable Name mode(SourceElement element) {
        String mode = element.text("mode");
        return switch (mode) {
            case "#current" -> null;
            case "", "#default" -> element.inherited().defaultMode();
            case "#unnamed" -> Name.NONE;
            default -> element.unreserved(element.expand(mode, ""));
        };
    }
}
