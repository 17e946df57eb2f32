package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.compiler.syntax.xslt.StaticScope;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates static expressions (XSLT 3.0, 9.7) over the static variables that are declared so far. One that cannot be
 * folded is compiled and run, as a tiny stylesheet.
 */
final class StaticExpressions implements StaticScope {
    /** A variable's value, and instructions that give it again without the help of any other variable. */
    private record Known(Sequence value, Content recipe) {}

    private final Engine engine;
    private final Map<Name, Known> variables;
    private final ExtensionLibrary extensions;
    private final Folding folding;

    StaticExpressions(Engine engine, ExtensionLibrary extensions) {
        this(engine, extensions, Map.of());
    }

    private StaticExpressions(Engine engine, ExtensionLibrary extensions, Map<Name, Known> variables) {
        this.extensions = extensions;
        this.folding = new Folding(this::find, extensions);
        this.engine = engine;
        this.variables = variables;
    }

    @Nullable
    Sequence find(Name variable) {
        Known known = variables.get(variable);
        return known == null ? null : known.value;
    }

    /** Evaluates a variable that has a {@code select}, and adds it. */
    StaticExpressions with(Binding binding) {
        Site site = binding.site();
        XPath select = Objects.requireNonNull(binding.value().select());
        List<Instruction> body = variablesOf(select);
        body.add(new Instruction.Variable(site, binding));
        body.add(Instruction.SequenceOf.of(new XPath.VariableReference(site, binding.name())));
        Sequence value = folding.valueOf(select);
        if (value == null || !Folding.surelyHasType(value, binding.type())) {
            value = run(site, body);
        }
        XPath literal = Literals.ofSmall(value, site);
        Map<Name, Known> more = new LinkedHashMap<>(variables);
        more.put(binding.name(), new Known(value, literal == null ? new Content(null, body) : Content.of(literal)));
        return new StaticExpressions(engine, extensions, more);
    }

    @Override
    public boolean isTrue(XPath expression) {
        Site site = expression.site();
        XPath test = new XPath.FunctionCall(site, new Name("", Name.FUNCTIONS_URI, "boolean"), List.of(expression));
        Sequence value = folding.valueOf(test);
        return (value == null ? run(test, Instruction.SequenceOf.of(test)) : value).isTrue();
    }

    @Override
    public String textOf(ValueTemplate template) {
        StringBuilder text = new StringBuilder();
        for (XPath part : template.parts()) {
            Sequence value = folding.valueOf(part);
            if (value == null) {
                value = run(part, new Instruction.ValueOf(part.site(), Content.of(part), null, false));
            }
            for (int i = 0; i < value.size(); i++) {
                text.append(i == 0 ? "" : " ").append(value.get(i).string());
            }
        }
        return text.toString();
    }

    private Sequence run(XPath expression, Instruction use) {
        List<Instruction> body = variablesOf(expression);
        body.add(use);
        return run(expression.site(), body);
    }

    private Sequence run(Site place, List<Instruction> body) {
        Site site = place.inScope(0);
        List<Declaration> template = List.of(DynamicExpressions.template(site, body));
        return engine.valueOf(
                PackageLinker.alone(site, template, Dialect.STATIC, extensions), DynamicExpressions.TEMPLATE);
    }

    /** Checks an expression, and declares the variables that it reads. */
    private List<Instruction> variablesOf(XPath expression) {
        Scope scope = Scope.EMPTY;
        for (Name name : variables.keySet()) {
            scope = scope.with(name);
        }
        StaticErrors errors = new StaticErrors();
        new ExpressionChecker(
                        new ComponentTable(errors),
                        Dialect.STATIC,
                        ExtensionLibrary.NONE,
                        Name.NONE,
                        errors,
                        Warnings.ignored())
                .check(expression, scope);
        errors.throwIfAny();
        Site site = expression.site();
        List<Instruction> declarations = new ArrayList<>();
        for (Name name : scope.namesRead()) {
            Content recipe = Objects.requireNonNull(variables.get(name)).recipe;
            declarations.add(new Instruction.Variable(site, Binding.of(site, name, recipe, DeclaredType.ANY)));
        }
        return declarations;
    }
}
