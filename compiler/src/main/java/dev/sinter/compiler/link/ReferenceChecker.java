package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.SortKey;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.runtime.value.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Walks one declaration, and checks all that it names, with the local variables that are in scope at each place. */
final class ReferenceChecker {
    private final Declaration declaration;
    private final boolean overrides;
    private final ComponentTable table;
    private final References references;
    private final StaticErrors errors;
    private final Warnings warnings;
    private final TailPositions tails;
    private final ExpressionChecker expressions;

    /** {@code overrides} says whether the declaration stands in an {@code xsl:override}. */
    ReferenceChecker(
            Declaration declaration,
            boolean overrides,
            ComponentTable table,
            References references,
            Assembly assembly) {
        this.declaration = declaration;
        this.overrides = overrides;
        this.table = table;
        this.references = references;
        this.errors = assembly.errors();
        this.warnings = assembly.warnings();
        this.tails = new TailPositions(errors);
        Name declared = declaration instanceof Declaration.Global global
                ? global.binding().name()
                : Name.NONE;
        this.expressions =
                new ExpressionChecker(table, assembly.dialect(), assembly.extensions(), declared, errors, warnings);
    }

    void check() {
        if (declaration instanceof Declaration.Template template) {
            template.modes().forEach(mode -> references.declareMode(mode, template.site()));
            expressions.check(template.match(), Scope.EMPTY);
            procedure(template.parameters(), template.body());
        } else if (declaration instanceof Declaration.StylesheetFunction function) {
            procedure(function.parameters(), function.body());
        } else if (declaration instanceof Declaration.Global global) {
            content(global.binding().value(), Scope.EMPTY);
        } else if (declaration instanceof Declaration.AttributeSet set) {
            attributeSets(set.attributeSets(), set.site());
            body(set.body(), Scope.EMPTY);
        } else if (declaration instanceof Declaration.Mode mode) {
            references.declareMode(mode.name(), mode.site());
            references.accumulators(mode.accumulators());
        } else if (declaration instanceof Declaration.Accumulator accumulator) {
            expressions.check(accumulator.initialValue(), Scope.EMPTY);
            for (Declaration.AccumulatorRule rule : accumulator.rules()) {
                expressions.check(rule.match(), Scope.EMPTY);
                content(rule.value(), Scope.EMPTY.with(Declaration.AccumulatorRule.VALUE));
            }
        } else if (declaration instanceof Declaration.Key key) {
            expressions.check(key.match(), Scope.EMPTY);
            content(key.use(), Scope.EMPTY);
        }
    }

    private void procedure(List<Binding> parameters, List<Instruction> body) {
        body(body, parameters(parameters, Scope.EMPTY));
    }

    private Scope parameters(List<Binding> parameters, Scope outer) {
        Scope scope = outer;
        for (Binding parameter : parameters) {
            content(parameter.value(), scope);
            scope = scope.with(parameter.name());
        }
        return scope;
    }

    private void content(Content content, Scope scope) {
        expressions.check(content.select(), scope);
        body(content.body(), scope);
    }

    private void body(List<Instruction> body, Scope outer) {
        Scope scope = outer;
        Map<Scope, Binding> variables = new HashMap<>();
        for (Instruction instruction : body) {
            if (instruction instanceof Instruction.Variable variable) {
                int effects = expressions.effects();
                content(variable.binding().value(), scope);
                scope = scope.with(variable.binding().name());
                if (expressions.effects() == effects) {
                    variables.put(scope, variable.binding());
                }
            } else {
                control(instruction, scope);
                iteration(instruction, scope);
                invocation(instruction, scope);
                constructor(instruction, scope);
            }
        }
        variables.forEach((variable, binding) -> {
            if (!variable.isRead()) {
                String description = "$" + binding.name() + " is never used, so it is never evaluated";
                warnings.add(binding.site(), Warnings.UNUSED_VARIABLE, description);
            }
        });
    }

    private void control(Instruction instruction, Scope scope) {
        if (instruction instanceof Instruction.Choose choose) {
            for (Instruction.When branch : choose.branches()) {
                expressions.check(branch.test(), scope);
                body(branch.body(), scope);
            }
            body(choose.otherwise(), scope);
        } else if (instruction instanceof Instruction.ForEach loop) {
            expressions.check(loop.select(), scope);
            sortKeys(loop.sort(), scope);
            body(loop.body(), scope);
        } else if (instruction instanceof Instruction.ForEachGroup loop) {
            expressions.check(loop.select(), scope);
            expressions.check(loop.key(), scope);
            expressions.check(loop.pattern(), scope);
            expressions.check(scope, loop.collation());
            sortKeys(loop.sort(), scope);
            body(loop.body(), scope);
        } else if (instruction instanceof Instruction.AnalyzeString analysis) {
            expressions.check(analysis.select(), scope);
            expressions.check(scope, analysis.regex(), analysis.flags());
            body(analysis.matching(), scope);
            body(analysis.nonMatching(), scope);
        } else if (instruction instanceof Instruction.PerformSort sort) {
            sortKeys(sort.sort(), scope);
            content(sort.input(), scope);
        } else if (instruction instanceof Instruction.SequenceOf sequence) {
            content(sequence.value(), scope);
        } else if (instruction instanceof Instruction.Message message) {
            expressions.check(scope, message.terminate(), message.errorCode());
            content(message.value(), scope);
        } else if (instruction instanceof Instruction.Assert assertion) {
            expressions.check(assertion.test(), scope);
            expressions.check(scope, assertion.errorCode());
            content(assertion.value(), scope);
        } else if (instruction instanceof Instruction.Try attempt) {
            content(attempt.value(), scope);
            Scope caught = scope;
            for (Name variable : Instruction.Catch.VARIABLES) {
                caught = caught.with(variable);
            }
            for (Instruction.Catch handler : attempt.catches()) {
                content(handler.value(), caught);
            }
        } else if (instruction instanceof Instruction.WherePopulated populated) {
            body(populated.body(), scope);
        } else if (instruction instanceof Instruction.OnEmpty conditional) {
            content(conditional.value(), scope);
        } else if (instruction instanceof Instruction.OnNonEmpty conditional) {
            content(conditional.value(), scope);
        }
    }

    private void iteration(Instruction instruction, Scope scope) {
        if (instruction instanceof Instruction.Iterate loop) {
            expressions.check(loop.select(), scope);
            Scope inner = parameters(loop.parameters(), scope);
            tails.within(loop, () -> {
                content(loop.onCompletion(), inner);
                body(loop.body(), inner);
            });
        } else if (instruction instanceof Instruction.Break exit) {
            tails.check(exit, List.of());
            content(exit.value(), scope);
        } else if (instruction instanceof Instruction.NextIteration next) {
            tails.check(next, next.arguments());
            arguments(next.arguments(), scope);
        } else if (instruction instanceof Instruction.Merge merge) {
            for (Instruction.MergeSource source : merge.sources()) {
                expressions.check(source.forEachItem(), scope);
                expressions.check(source.forEachSource(), scope);
                expressions.check(source.select(), scope);
                references.accumulators(source.accumulators());
                sortKeys(source.keys(), scope);
            }
            body(merge.action(), scope);
        } else if (instruction instanceof Instruction.SourceDocument source) {
            expressions.check(scope, source.href());
            references.accumulators(source.accumulators());
            body(source.body(), scope);
        }
    }

    private void invocation(Instruction instruction, Scope scope) {
        if (instruction instanceof Instruction.ApplyTemplates apply) {
            if (apply.mode() != null) {
                references.applyMode(apply.mode(), apply.site());
            }
            expressions.check(apply.select(), scope);
            sortKeys(apply.sort(), scope);
            arguments(apply.arguments(), scope);
        } else if (instruction instanceof Instruction.CallTemplate call) {
            references.call(call, table);
            arguments(call.arguments(), scope);
        } else if (instruction instanceof Instruction.ApplyImports apply) {
            if (overrides) {
                errors.add(apply.site()
                        .error("XTSE3460", "in xsl:override, use xsl:next-match in place of xsl:apply-imports"));
            }
            arguments(apply.arguments(), scope);
        } else if (instruction instanceof Instruction.Extension extension) {
            expressions.noteEffect();
            extension.attributes().values().forEach(value -> expressions.check(scope, value));
            body(extension.body(), scope);
        } else if (instruction instanceof Instruction.Subsidiary document) {
            expressions.noteEffect();
            expressions.check(scope, document.href(), document.append());
            document.properties().values().forEach(value -> expressions.check(scope, value));
            body(document.body(), scope);
        } else if (instruction instanceof Instruction.NextMatch next) {
            arguments(next.arguments(), scope);
        } else if (instruction instanceof Instruction.Evaluate evaluate) {
            expressions.check(evaluate.xpath(), scope);
            expressions.check(evaluate.withParams(), scope);
            expressions.check(evaluate.contextItem(), scope);
            expressions.check(evaluate.namespaceContext(), scope);
            expressions.check(scope, evaluate.baseUri(), evaluate.schemaAware());
            arguments(evaluate.arguments(), scope);
            body(Objects.requireNonNullElse(evaluate.fallback(), List.of()), scope);
        }
    }

    private void constructor(Instruction instruction, Scope scope) {
        if (instruction instanceof Instruction.LiteralElement element) {
            attributeSets(element.attributeSets(), element.site());
            element.attributes().forEach(attribute -> expressions.check(scope, attribute.value()));
            body(element.body(), scope);
        } else if (instruction instanceof Instruction.ValueOf text) {
            expressions.check(scope, text.separator());
            content(text.value(), scope);
        } else if (instruction instanceof Instruction.TextTemplate text) {
            expressions.check(scope, text.template());
        } else if (instruction instanceof Instruction.Element element) {
            expressions.check(scope, element.name(), element.namespace());
            attributeSets(element.attributeSets(), element.site());
            body(element.body(), scope);
        } else if (instruction instanceof Instruction.Attribute attribute) {
            expressions.check(scope, attribute.name(), attribute.namespace(), attribute.separator());
            content(attribute.value(), scope);
        } else if (instruction instanceof Instruction.Comment comment) {
            content(comment.value(), scope);
        } else if (instruction instanceof Instruction.ProcessingInstruction node) {
            expressions.check(scope, node.name());
            content(node.value(), scope);
        } else if (instruction instanceof Instruction.Namespace node) {
            expressions.check(scope, node.name());
            content(node.value(), scope);
        } else if (instruction instanceof Instruction.Document document) {
            body(document.body(), scope);
        } else if (instruction instanceof Instruction.ResultDocument document) {
            expressions.check(scope, document.href(), document.format(), document.parameterDocument());
            document.properties().values().forEach(value -> expressions.check(scope, value));
            references.characterMaps(document.characterMaps(), document.site());
            body(document.body(), scope);
        } else if (instruction instanceof Instruction.Copy copy) {
            expressions.check(copy.select(), scope);
            attributeSets(copy.attributeSets(), copy.site());
            body(copy.body(), scope);
        } else if (instruction instanceof Instruction.CopyOf copy) {
            expressions.check(copy.select(), scope);
        } else if (instruction instanceof Instruction.MapOf map) {
            body(map.body(), scope);
        } else if (instruction instanceof Instruction.MapEntry entry) {
            expressions.check(entry.key(), scope);
            content(entry.value(), scope);
        } else if (instruction instanceof Instruction.Numbering number) {
            expressions.check(number.value(), scope);
            expressions.check(number.select(), scope);
            expressions.check(number.count(), scope);
            expressions.check(number.from(), scope);
            Instruction.NumberFormat format = number.format();
            expressions.check(scope, format.format(), format.lang(), format.letterValue(), format.ordinal());
            expressions.check(scope, format.startAt(), format.groupingSeparator(), format.groupingSize());
        }
    }

    private void sortKeys(List<SortKey> keys, Scope scope) {
        for (SortKey key : keys) {
            content(key.key(), scope);
            expressions.check(
                    scope, key.order(), key.dataType(), key.lang(), key.caseOrder(), key.collation(), key.stable());
        }
    }

    private void arguments(List<Binding> arguments, Scope scope) {
        arguments.forEach(argument -> content(argument.value(), scope));
    }

    private void attributeSets(List<Name> names, Site site) {
        references.attributeSets(names, site, table);
    }
}
