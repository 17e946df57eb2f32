package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.link.Dialect;
import dev.sinter.compiler.link.TemplateRule;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.StreamPlan;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Lowers the ways in which a run starts (XSLT 3.0, 2.3). What a caller may supply has no known type, which costs speed
 * wherever it may flow. So a stylesheet takes from its caller only what its own version of XSLT allows.
 */
final class Starts {
    private final Lowering lowering;

    Starts(Lowering lowering) {
        this.lowering = lowering;
    }

    private double version() {
        return lowering.stylesheet.site().version();
    }

    /** The global context item, if there is one. */
    Term contextItem(Location at) {
        ContextRequirement declared = lowering.stylesheet.globalContextItem();
        Term item = Primitive.SOURCE.call(at);
        if (declared == null) {
            return version() >= 3 || lowering.stylesheet.isStatic()
                    ? item
                    : new Check(at, item, Requirements.OPTIONAL_NODE, false, "XTTE0590", "the global context item");
        }
        return Requirements.contextItem(item, declared, true, "XTDE3086");
    }

    Procedure applyTemplates(Location at) {
        return checked(Entry.APPLY_TEMPLATES.define(at, wanted -> {
            Map<String, Term> calls = new HashMap<>();
            lowering.stylesheet
                    .entryPoints()
                    .modes()
                    .forEach((name, key) ->
                            calls.put(name.equals(Name.NONE) ? "#unnamed" : name.clark(), applyIn(at, key)));
            calls.put("", applyIn(at, lowering.stylesheet.defaultMode()));
            return Terms.lookUpOrRaise(at, wanted.get(0), calls, "XTDE0045", "mode named");
        }));
    }

    /** The default mode, on a document. A later phase makes this stream, and then says so in the plan. */
    List<Procedure> stream(Location at) {
        Term source = new Term.Call(at, Primitive.SOURCE.routine().withResult(Type.one(Type.DOCUMENTS)), List.of());
        String plan = StreamPlan.none("the optimizer is off").toTable();
        return List.of(
                checked(Entry.STREAM.define(at, none -> applyIn(at, lowering.stylesheet.defaultMode(), source))),
                Entry.PLAN_STREAMING.define(at, none -> Terms.string(at, plan)));
    }

    private Term applyIn(Location at, Name mode) {
        Term selection = Primitive.SELECTION.call(at);
        if (version() < 3) {
            selection = new Check(at, selection, Requirements.NODES, false, "XTTE0520", "the initial selection");
        }
        return applyIn(at, mode, selection);
    }

    private Term applyIn(Location at, Name mode, Term selection) {
        Focus focus = Focus.full();
        List<Term> arguments = new ArrayList<>(Terms.refs(at, focus.variables()));
        arguments.add(list(at, false));
        arguments.addAll(Inherited.initial(at).withTunnel(list(at, true)).terms());
        return new For(
                at,
                focus,
                lowering.accumulators.restricted(selection, lowering.stylesheet.initialAccumulators(mode)),
                lowering.modes.call(at, mode, arguments, version() >= 3));
    }

    Procedure callTemplate(Location at) {
        return checked(Entry.CALL_TEMPLATE.define(
                at,
                wanted -> Terms.let(contextItem(at), item -> {
                    Map<String, Term> calls = new HashMap<>();
                    lowering.stylesheet.entryPoints().templates().forEach((name, key) -> {
                        Declaration.Template template = Objects.requireNonNull(
                                lowering.stylesheet.namedTemplates().get(key));
                        calls.put(
                                name.clark(),
                                Terms.let(
                                        list(at, true),
                                        tunnel -> lowering.templates.start(
                                                template,
                                                this::supplied,
                                                focusOn(item)
                                                        .with(Inherited.initial(at)
                                                                .withTunnel(tunnel)))));
                    });
                    return Terms.lookUpOrRaise(at, wanted.get(0), calls, "XTDE0040", "template named");
                })));
    }

    private Scope focusOn(Term item) {
        Scope scope = Scope.on(item, true);
        return lowering.stylesheet.dialect() == Dialect.EXSLT ? DynamicCalls.focused(scope) : scope;
    }

    private Term supplied(Binding parameter, Term otherwise) {
        if (version() < 2) {
            return otherwise;
        }
        Location at = parameter.site().location();
        Term name = new Constant(at, parameter.name());
        Term tunnel = Terms.bool(at, false);
        return new If(
                at,
                Primitive.HAS_START_PARAMETER.call(at, name, tunnel),
                Primitive.START_PARAMETER.call(at, name, tunnel),
                otherwise);
    }

    /** The caller's parameters, as far as some template declares them. */
    private Term list(Location at, boolean tunnel) {
        Term none = Primitive.NO_PARAMETERS.call(at);
        if (version() < 2) {
            return none;
        }
        return new Invoke(
                at,
                lowering.procedure("initial", tunnel, "parameters", name -> {
                    Map<Name, Binding> declared = new LinkedHashMap<>();
                    Stream.concat(
                                    lowering.stylesheet.rules().stream().map(TemplateRule::template),
                                    tunnel ? lowering.stylesheet.namedTemplates().values().stream() : Stream.of())
                            .flatMap(template -> template.parameters().stream())
                            .filter(parameter -> parameter.tunnel() == tunnel)
                            .forEach(parameter -> declared.putIfAbsent(parameter.name(), parameter));
                    Term list = none;
                    for (Binding parameter : declared.values()) {
                        Term key = new Constant(at, parameter.name());
                        Term kind = Terms.bool(at, tunnel);
                        list = Terms.let(
                                list,
                                shorter -> new If(
                                        at,
                                        Primitive.HAS_START_PARAMETER.call(at, key, kind),
                                        lowering.templates.with(
                                                shorter, parameter, Primitive.START_PARAMETER.call(at, key, kind)),
                                        shorter));
                    }
                    return new Procedure(at, name, List.of(), false, list);
                }),
                List.of());
    }

    /** A run fails at once if its context item or its parameters are not as declared. */
    private Procedure checked(Procedure entry) {
        Location at = entry.at();
        Term body = lowering.variables.requiringParameters(entry.body());
        if (lowering.stylesheet.globalContextItem() != null) {
            body = new Do(at, contextItem(at), body);
        }
        if (version() < 2) {
            String refusal = "a stylesheet of version 1.0 takes no parameters for its initial template";
            body = new If(at, Primitive.HAS_START_PARAMETERS.call(at), Terms.raise(at, Fault.LIMIT, refusal), body);
        }
        return entry.withBody(body);
    }
}
