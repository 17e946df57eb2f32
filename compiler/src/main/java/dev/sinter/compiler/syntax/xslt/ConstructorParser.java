package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xpath.ValueTemplateParser;
import java.util.Locale;

/** Parses the instructions that make nodes, maps and results (XSLT 3.0, 11, 12, 21 and 25). */
final class ConstructorParser {
    private final InstructionParser instructions;

    ConstructorParser(InstructionParser instructions) {
        this.instructions = instructions;
    }

    Instruction parse(SourceElement element) {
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
                        site,
                        instructions.content(element),
                        element.optionalTemplate("separator"),
                        disablesEscaping(element));
            case "element" ->
                new Instruction.Element(
                        site,
                        element.template("name"),
                        element.optionalTemplate("namespace"),
                        element.inheritsNamespaces(),
                        element.attributeSets(),
                        instructions.body(element));
            case "attribute" ->
                new Instruction.Attribute(
                        site,
                        element.template("name"),
                        element.optionalTemplate("namespace"),
                        instructions.content(element),
                        element.optionalTemplate("separator"));
            case "comment" -> new Instruction.Comment(site, instructions.content(element));
            case "processing-instruction" ->
                new Instruction.ProcessingInstruction(site, element.template("name"), instructions.content(element));
            case "namespace" -> namespace(element);
            case "document" -> new Instruction.Document(site, instructions.body(element));
            case "copy" ->
                new Instruction.Copy(
                        site,
                        element.optionalExpression("select"),
                        element.flag("copy-namespaces", true),
                        element.inheritsNamespaces(),
                        element.attributeSets(),
                        instructions.body(element));
            case "copy-of" ->
                new Instruction.CopyOf(
                        site,
                        element.expression("select"),
                        element.flag("copy-namespaces", true),
                        element.flag("copy-accumulators", false));
            case "map" -> new Instruction.MapOf(site, instructions.body(element));
            case "map-entry" ->
                new Instruction.MapEntry(site, element.expression("key"), instructions.content(element));
            case "result-document" -> OutputParser.resultDocument(element, instructions.body(element));
            case "number" -> numbering(element);
            default ->
                throw new IllegalStateException("the grammar has an instruction without a parser: " + element.kind());
        };
    }

    static Instruction text(String text, SourceElement parent, Site site, boolean disablesEscaping) {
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
        return new Instruction.Namespace(element.site(), element.template("name"), instructions.content(element));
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
}
