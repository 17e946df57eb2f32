package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.error.Location;
import java.util.ArrayList;
import java.util.List;

/** Lowers sequence constructors: the control instructions here, and the others by their families. */
final class Instructions {
    private final Lowering lowering;

    Instructions(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(Location at, List<Instruction> body, Scope scope) {
        if (body.stream().anyMatch(ConditionalContents::isConditional)) {
            return new ConditionalContents(lowering, at).lower(body, scope);
        }
        List<Term> members = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i) instanceof Instruction.Variable declaration) {
                Binding binding = declaration.binding();
                Variable variable = new Variable(binding.name().local());
                lowering.declaredVariables.add(variable);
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
            return lowering.diagnostics.message(message, scope);
        } else if (instruction instanceof Instruction.Subsidiary document) {
            return new SubsidiaryDocuments(lowering).lower(document, scope);
        } else if (instruction instanceof Instruction.Extension extension) {
            return new ExtensionCalls(lowering).instruction(extension, scope);
        } else if (instruction instanceof Instruction.Unavailable unknown) {
            return Terms.raise(
                    at, "XTDE1450", "the instruction " + unknown.name() + " is not available, and has no xsl:fallback");
        }
        return ofXslt3(instruction, at, scope);
    }

    private Term ofXslt3(Instruction instruction, Location at, Scope scope) {
        if (instruction instanceof Instruction.Iterate loop) {
            return lowering.iterations.iterate(loop, scope);
        } else if (instruction instanceof Instruction.NextIteration next) {
            return lowering.iterations.next(next, scope);
        } else if (instruction instanceof Instruction.Break leave) {
            return lowering.iterations.leave(leave, scope);
        } else if (instruction instanceof Instruction.Try attempt) {
            return lowering.diagnostics.attempt(attempt, scope);
        } else if (instruction instanceof Instruction.Assert assertion) {
            return lowering.diagnostics.assertion(assertion, scope);
        } else if (instruction instanceof Instruction.MapOf map) {
            return lowering.containers.map(map, scope);
        } else if (instruction instanceof Instruction.MapEntry entry) {
            return lowering.containers.entry(entry, scope);
        } else if (instruction instanceof Instruction.Merge merge) {
            return new Merging(lowering).merge(merge, scope);
        } else if (instruction instanceof Instruction.Evaluate evaluate) {
            return new Evaluations(lowering).lower(evaluate, scope);
        } else if (instruction instanceof Instruction.WherePopulated filter) {
            return Primitive.POPULATED.call(at, Variables.based(lower(at, filter.body(), scope), filter.site()));
        } else if (instruction instanceof Instruction.SourceDocument source) {
            Term uri = lowering.expressions.template(source.href(), scope);
            return Terms.forEach(
                    lowering.accumulators.document(source.site(), uri, source.accumulators()),
                    // It is read even if nothing looks at it.
                    document -> new Do(
                            at,
                            new Exists(at, document),
                            lower(
                                    at,
                                    source.body(),
                                    (source.isStreamable() ? scope.declaredStreamable() : scope).at(document))));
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
}
