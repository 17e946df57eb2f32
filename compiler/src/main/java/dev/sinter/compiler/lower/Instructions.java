package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lowers sequence constructors: the control instructions here, and the others by their families. */
final class Instructions {
    private final Lowering lowering;

    Instructions(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(Location at, List<Instruction> body, Scope scope) {
        List<Term> members = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i) instanceof Instruction.Variable declaration) {
                Binding binding = declaration.binding();
                Variable variable = new Variable(binding.name().local());
                Term value = lowering.variables.value(binding, "XTTE0570", scope);
                Term rest = lower(at, body.subList(i + 1, body.size()), scope.with(binding.name(), variable));
                members.add(new Let(binding.site().location(), variable, value, rest));
                break;
            }
            members.add(lower(body.get(i), scope));
        }
        return Terms.items(at, members);
    }

    Term lower(Location at, Content content, Scope scope) {
        return content.select() != null
                ? lowering.expressions.lower(content.select(), scope)
                : lower(at, content.body(), scope);
    }

    private Term lower(Instruction instruction, Scope scope) {
        Location at = instruction.site().location();
        if (instruction instanceof Instruction.Choose choose) {
            return choose(choose, scope);
        } else if (instruction instanceof Instruction.ForEach loop) {
            Term input = lowering.sorting.sorted(lowering.expressions.lower(loop.select(), scope), loop.sort(), scope);
            Focus focus = Focus.full();
            return new For(
                    at,
                    focus,
                    input,
                    lower(at, loop.body(), scope.withFocus(at, focus).asCurrent()));
        } else if (instruction instanceof Instruction.ApplyTemplates apply) {
            return lowering.modes.apply(apply, scope);
        } else if (instruction instanceof Instruction.CallTemplate call) {
            return lowering.templates.call(call, scope);
        } else if (instruction instanceof Instruction.ApplyImports apply) {
            return lowering.modes.applyFurther(at, true, apply.arguments(), scope);
        } else if (instruction instanceof Instruction.NextMatch next) {
            return lowering.modes.applyFurther(at, false, next.arguments(), scope);
        } else if (instruction instanceof Instruction.SequenceOf sequence) {
            return lower(at, sequence.value(), scope);
        } else if (instruction instanceof Instruction.PerformSort sort) {
            return lowering.sorting.sorted(lower(at, sort.input(), scope), sort.sort(), scope);
        } else if (instruction instanceof Instruction.ForEachGroup loop) {
            return lowering.grouping.forEachGroup(loop, scope);
        } else if (instruction instanceof Instruction.AnalyzeString analysis) {
            return lowering.grouping.analyzeString(analysis, scope);
        } else if (instruction instanceof Instruction.ResultDocument document) {
            return new ResultDocuments(lowering).lower(document, scope);
        } else if (instruction instanceof Instruction.Numbering numbering) {
            return lowering.counting.lower(numbering, scope);
        } else if (instruction instanceof Instruction.Message message) {
            return message(message, scope);
        } else if (instruction instanceof Instruction.Unavailable unknown) {
            return Terms.raise(
                    at, "XTDE1450", "the instruction " + unknown.name() + " is not available, and has no xsl:fallback");
        }
        return lowering.constructors.lower(instruction, scope);
    }

    private Term choose(Instruction.Choose choose, Scope scope) {
        Term chain = lower(choose.site().location(), choose.otherwise(), scope);
        for (int i = choose.branches().size() - 1; i >= 0; i--) {
            Instruction.When when = choose.branches().get(i);
            Location at = when.site().location();
            chain = new If(at, lowering.expressions.lower(when.test(), scope), lower(at, when.body(), scope), chain);
        }
        return chain;
    }

    private Term message(Instruction.Message message, Scope scope) {
        Site site = message.site();
        Location at = site.location();
        Map<String, Term> words = new HashMap<>();
        List.of("yes", "true", "1").forEach(word -> words.put(word, Terms.bool(at, true)));
        List.of("no", "false", "0").forEach(word -> words.put(word, Terms.bool(at, false)));
        Term word = lowering.expressions.template(message.terminate(), "no", at, scope);
        Term terminates = Terms.let(
                Primitive.TRIM.call(at, word),
                trimmed -> Terms.lookUp(trimmed, words, Terms.raise(at, "XTDE0030", "terminate must be yes or no")));
        String literal = Terms.literalString(word);
        if (literal != null) {
            terminates = words.getOrDefault(XmlChars.trim(literal), terminates);
        }
        Content content = message.value();
        Term selected =
                content.select() == null ? Terms.empty(at) : lowering.expressions.lower(content.select(), scope);
        Term text = Terms.items(at, List.of(selected, lower(at, content.body(), scope)));
        Term document = new Document(at, text, site.baseUri());
        ValueTemplate code = message.errorCode();
        if (code == null) {
            return Primitive.MESSAGE.call(at, document, terminates);
        }
        Term ends = terminates;
        return Terms.let(
                document,
                said -> new If(
                        at,
                        ends,
                        Primitive.TERMINATE.call(
                                at,
                                said,
                                lowering.expressions.template(code, scope),
                                new Constant(at, site.namespaces())),
                        Primitive.MESSAGE.call(at, said, Terms.bool(at, false))));
    }
}
