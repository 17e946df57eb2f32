package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import java.util.ArrayList;
import java.util.List;

/** Parses the instructions that choose, repeat and recover (XSLT 3.0, 7 and 8). */
final class ControlParser {
    private final InstructionParser instructions;

    ControlParser(InstructionParser instructions) {
        this.instructions = instructions;
    }

    Instruction choose(SourceElement element) {
        List<Instruction.When> branches = new ArrayList<>();
        for (SourceElement when : element.parts("when")) {
            element.inherited().compilation().attempt(when, () -> branches.add(when(when)));
        }
        return new Instruction.Choose(
                element.site(), List.copyOf(branches), instructions.bodyOfPart(element, "otherwise"));
    }

    Instruction.When when(SourceElement element) {
        return new Instruction.When(element.site(), element.expression("test"), instructions.body(element));
    }

    Instruction iterate(SourceElement element) {
        List<Binding> parameters = instructions.bindings(element, "param");
        for (Binding parameter : parameters) {
            if (parameter.required() || parameter.tunnel()) {
                throw parameter.site().error("XTSE0020", "a parameter of xsl:iterate cannot be required or tunnelled");
            }
            if (parameter.value().isAbsent()
                    && parameter.type() != null
                    && !parameter.type().allowsEmpty()) {
                throw parameter.site().error("XTSE3520", "$" + parameter.name() + " needs an initial value");
            }
        }
        List<SourceElement> completion = element.parts("on-completion");
        return new Instruction.Iterate(
                element.site(),
                element.expression("select"),
                parameters,
                completion.isEmpty() ? Content.NONE : instructions.content(completion.get(0)),
                instructions.body(element));
    }

    Instruction nextIteration(SourceElement element) {
        List<Binding> arguments = instructions.arguments(element);
        rejectTunnels(arguments, element);
        return new Instruction.NextIteration(element.site(), arguments);
    }

    Instruction attempt(SourceElement element) {
        List<Markup> guarded = new ArrayList<>();
        List<Instruction.Catch> catches = new ArrayList<>();
        for (Markup child : element.constructor()) {
            if (child instanceof Markup.Element inner && inner.is("catch")) {
                catches.add(handler(element.child(inner)));
            } else if (catches.isEmpty()) {
                guarded.add(child);
            } else if (!child.isSpace() && !child.is("fallback")) {
                throw element.site().at(child.location()).error("XTSE0010", "only xsl:catch may follow xsl:catch");
            }
        }
        if (catches.isEmpty()) {
            throw element.site().error("XTSE0010", "xsl:try needs an xsl:catch");
        }
        // Even preserved space goes from before an xsl:catch (XSLT 3.0, 4.3).
        if (!guarded.isEmpty() && guarded.get(guarded.size() - 1).isSpace()) {
            guarded.remove(guarded.size() - 1);
        }
        Content value = new Content(element.optionalExpression("select"), instructions.body(guarded, element));
        if (value.select() != null && !value.body().isEmpty()) {
            throw element.site().error("XTSE3140", "xsl:try cannot have both a select attribute and content");
        }
        return new Instruction.Try(element.site(), value, element.flag("rollback-output", true), List.copyOf(catches));
    }

    private Instruction.Catch handler(SourceElement element) {
        Site site = element.site();
        Site unqualified = site.withDefaultElementUri("");
        List<ItemTest.NodeTest> errors = new ArrayList<>();
        for (String token : SourceElement.tokens(element.has("errors") ? element.text("errors") : "*")) {
            errors.add(SourceElement.nameTest(token, unqualified, "XTSE0280"));
        }
        return new Instruction.Catch(site, List.copyOf(errors), instructions.content(element));
    }

    /** On a tree, the branches are simply evaluated one after the other. */
    Instruction fork(SourceElement element) {
        List<SourceElement> branches = element.parts("sequence");
        List<SourceElement> groupings = element.parts("for-each-group");
        branches.addAll(groupings);
        if (!groupings.isEmpty() && branches.size() > 1) {
            throw element.site().error("XTSE0010", "an xsl:for-each-group must be the only branch of xsl:fork");
        }
        return new Instruction.SequenceOf(
                element.site(),
                new Content(
                        null, branches.stream().map(instructions::instruction).toList()));
    }

    Instruction evaluate(SourceElement element) {
        List<Binding> arguments = instructions.arguments(element);
        rejectTunnels(arguments, element);
        List<Instruction> fallback =
                element.parts("fallback").stream().map(instructions::fallback).toList();
        return new Instruction.Evaluate(
                element.site(),
                element.expression("xpath"),
                element.declaredType(),
                element.optionalTemplate("base-uri"),
                element.optionalExpression("with-params"),
                element.optionalExpression("context-item"),
                element.optionalExpression("namespace-context"),
                element.optionalTemplate("schema-aware"),
                arguments,
                fallback.isEmpty() ? null : fallback);
    }

    private static void rejectTunnels(List<Binding> arguments, SourceElement element) {
        for (Binding argument : arguments) {
            if (argument.tunnel()) {
                throw argument.site().error("XTSE0020", "xsl:" + element.kind() + " takes no tunnel parameters");
            }
        }
    }
}
