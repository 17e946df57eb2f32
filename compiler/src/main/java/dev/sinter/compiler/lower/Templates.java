package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.link.TemplateRule;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.Name;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Lowers templates and their parameters. The caller of a named template computes every parameter, defaults too, so that
 * the template itself takes plain arguments whose types are known. A rule gets a list, as its caller does not know it.
 */
final class Templates {
    /** Starts the name of each rule's procedure. */
    static final String RULE = "rule";

    /** Stands for all the parameters of one name that are passed in lists. */
    private record Slot(Variable variable, int number) {}

    /** Gives a parameter its value, given the term for its default. */
    interface Supply {
        Term valueOf(Binding parameter, Term otherwise);
    }

    private final Lowering lowering;
    private final Map<List<Object>, Slot> slots = new HashMap<>();
    private final IdentityHashMap<Declaration.Template, Integer> numbers = new IdentityHashMap<>();
    private final IdentityHashMap<Declaration.Template, Integer> onlyModes = new IdentityHashMap<>();

    Templates(Lowering lowering) {
        this.lowering = lowering;
    }

    /** The call with which a run starts. The supply gives the parameters that are not tunnelled. */
    Term start(Declaration.Template template, Supply supply, Scope scope) {
        return call(template.site().location(), template, supply, scope);
    }

    Term call(Instruction.CallTemplate call, Scope scope) {
        Declaration.Template template = Objects.requireNonNull(lowering.stylesheet
                .namedTemplates()
                .get(lowering.stylesheet.scopeOf(call.site()).template(call.name())));
        Supply supply = (parameter, otherwise) -> call.arguments().stream()
                .filter(argument -> !argument.tunnel() && argument.name().equals(parameter.name()))
                .map(argument -> lowering.variables.value(argument, "XTTE0570", scope))
                .findFirst()
                .orElse(otherwise);
        return Terms.let(
                list(scope.inherited().tunnel(), call.arguments(), true, scope),
                tunnel -> call(
                        call.site().location(),
                        template,
                        supply,
                        scope.with(scope.inherited().withTunnel(tunnel))));
    }

    private Term call(Location at, Declaration.Template template, Supply ordinary, Scope caller) {
        Supply supply = (parameter, otherwise) -> parameter.tunnel()
                ? read(caller.inherited().tunnel(), parameter, otherwise)
                : ordinary.valueOf(parameter, otherwise);
        return withContextItem(
                template,
                caller,
                scope -> bind(at, template, supply, scope, values -> invoke(at, template, scope, values)));
    }

    private static Term withContextItem(Declaration.Template template, Scope scope, Function<Scope, Term> body) {
        ContextRequirement declared = template.contextItem();
        if (declared == null) {
            return body.apply(scope);
        }
        return Terms.let(Requirements.contextItem(scope.item(), declared, false, "XTTE3090"), item -> {
            Scope inner = scope.withOptionalFocus(item, scope.position(), scope.size());
            boolean isAbsent = declared.use() == ContextRequirement.Use.ABSENT;
            return new Do(item.at(), new Exists(item.at(), item), body.apply(isAbsent ? inner.asCurrent() : inner));
        });
    }

    /** A list with the tunnel arguments of an instruction added, or else with its other arguments. */
    Term list(Term start, List<Binding> arguments, boolean tunnel, Scope scope) {
        Term list = start;
        for (Binding argument : arguments) {
            if (argument.tunnel() == tunnel) {
                list = with(list, argument, lowering.variables.value(argument, "XTTE0570", scope));
            }
        }
        return list;
    }

    Term with(Term list, Binding parameter, Term value) {
        Slot slot = slot(parameter);
        return new WithParameter(parameter.site().location(), list, slot.variable, slot.number, value);
    }

    /** The procedure of a template as a rule. It takes the context, and a list of parameters. */
    String rule(Declaration.Template template) {
        Location at = template.site().location();
        return lowering.procedure(
                RULE, number(template), Objects.requireNonNull(template.match()).text(), name -> {
                    List<Variable> parameters = Scope.contextParameters();
                    Scope scope = inItsMode(template, Scope.ofParameters(at, parameters, false));
                    Variable list = new Variable("parameters");
                    parameters.add(list);
                    Supply supply = (parameter, otherwise) -> read(
                            parameter.tunnel() ? scope.inherited().tunnel() : new Ref(at, list), parameter, otherwise);
                    Term body = withContextItem(
                            template,
                            scope,
                            checked -> bind(
                                    at,
                                    template,
                                    supply,
                                    checked,
                                    values -> template.name() != null
                                            ? invoke(at, template, checked, values)
                                            : body(template, checked, values)));
                    return new Procedure(at, name, parameters, true, body);
                });
    }

    /** A rule of one mode knows the current mode, so that it need not be able to call all the others. */
    private Scope inItsMode(Declaration.Template template, Scope scope) {
        if (onlyModes.isEmpty()) {
            List<Name> modes = List.copyOf(lowering.stylesheet.modes());
            for (TemplateRule rule : lowering.stylesheet.rules()) {
                int mode = rule.modes().size() == 1
                        ? modes.indexOf(rule.modes().iterator().next())
                        : -1;
                onlyModes.merge(rule.template(), mode, (known, other) -> known.equals(other) ? known : -1);
            }
        }
        int mode = onlyModes.getOrDefault(template, -1);
        Scope.Application given = scope.application();
        return mode < 0
                ? scope
                : scope.with(new Scope.Application(
                        Terms.integer(given.mode().at(), mode),
                        given.rule(),
                        given.importsFrom(),
                        given.importsTo(),
                        given.inherited()));
    }

    private Term invoke(Location at, Declaration.Template template, Scope scope, List<Variable> values) {
        String hint = Objects.requireNonNull(template.name()).local();
        String procedure = lowering.procedure(
                "template",
                number(template),
                hint,
                name -> define(name, template, values.size(), true, (inner, own) -> body(template, inner, own)));
        return new Invoke(at, procedure, scope.contextArguments(Terms.refs(at, values)));
    }

    /** A procedure that takes the context and a template's first parameters. */
    private static Procedure define(
            String name,
            Declaration.Template template,
            int count,
            boolean writes,
            BiFunction<Scope, List<Variable>, Term> body) {
        Location at = template.site().location();
        List<Variable> parameters = Scope.contextParameters();
        Scope scope = Scope.ofParameters(at, parameters, true);
        List<Variable> own = variables(template).subList(0, count);
        parameters.addAll(own);
        return new Procedure(at, name, parameters, writes, body.apply(scope, own));
    }

    private Term body(Declaration.Template template, Scope scope, List<Variable> values) {
        Term body = lowering.instructions.lower(
                template.site().location(),
                template.body(),
                within(template, isStreamable(template) ? scope.declaredStreamable() : scope, values));
        return Requirements.converted(body, template.type(), template.site(), "XTTE0505", "the result of the template");
    }

    /** Binds a template's parameters in order, since a default may read those before it. */
    private Term bind(
            Location at,
            Declaration.Template template,
            Supply supply,
            Scope scope,
            Function<List<Variable>, Term> body) {
        List<Variable> variables = variables(template);
        lowering.declaredVariables.addAll(variables);
        Term bound = body.apply(variables);
        for (int i = variables.size() - 1; i >= 0; i--) {
            Binding parameter = template.parameters().get(i);
            Term value = supply.valueOf(parameter, defaultOf(at, template, variables.subList(0, i), scope));
            if (Variables.isMandatory(parameter)) {
                // It must be supplied even if it is never read.
                bound = new Do(at, new Ref(at, variables.get(i)), bound);
            }
            bound = new Let(at, variables.get(i), Variables.converted(value, parameter, "XTTE0590"), bound);
        }
        return bound;
    }

    private Term defaultOf(Location at, Declaration.Template template, List<Variable> earlier, Scope scope) {
        int index = earlier.size();
        Binding parameter = template.parameters().get(index);
        XPath select = parameter.value().select();
        if (Variables.isMandatory(parameter)) {
            return Variables.missing(at, parameter, "XTDE0700");
        } else if (parameter.value().isAbsent()
                || select instanceof XPath.Literal
                || select instanceof XPath.ContextItem) {
            return lowering.variables.value(parameter, "XTTE0600", scope);
        }
        String procedure = lowering.procedure(
                "default",
                List.of(number(template), index),
                parameter.name().local(),
                name -> define(
                        name,
                        template,
                        index,
                        false,
                        (inner, own) -> lowering.variables.value(parameter, "XTTE0600", within(template, inner, own))));
        return new Invoke(at, procedure, scope.contextArguments(Terms.refs(at, earlier)));
    }

    private static List<Variable> variables(Declaration.Template template) {
        return template.parameters().stream()
                .map(parameter -> new Variable(parameter.name().local()))
                .toList();
    }

    private static Scope within(Declaration.Template template, Scope scope, List<Variable> values) {
        Scope inner = scope;
        for (int i = 0; i < values.size(); i++) {
            inner = inner.with(template.parameters().get(i).name(), values.get(i));
        }
        return inner;
    }

    private Term read(Term list, Binding parameter, Term otherwise) {
        Slot slot = slot(parameter);
        return new ParameterOr(parameter.site().location(), list, slot.variable, slot.number, otherwise);
    }

    private Slot slot(Binding binding) {
        return slots.computeIfAbsent(
                List.of(binding.name(), binding.tunnel()),
                key -> new Slot(new Variable(binding.name().local()), slots.size()));
    }

    private int number(Declaration.Template template) {
        return numbers.computeIfAbsent(template, first -> numbers.size());
    }

    private boolean isStreamable(Declaration.Template template) {
        LinkedStylesheet stylesheet = lowering.stylesheet;
        return stylesheet.modeProperties().keySet().stream()
                .filter(mode ->
                        stylesheet.modeProperty(mode, "streamable", "no").equals("yes"))
                .anyMatch(mode ->
                        stylesheet.rules().stream().anyMatch(rule -> rule.template() == template && rule.isIn(mode)));
    }
}
