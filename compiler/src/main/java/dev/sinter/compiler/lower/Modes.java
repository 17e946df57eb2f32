package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.error.Location;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lowers the instructions that apply templates: each is a loop that calls the procedure of a mode. */
final class Modes {
    private final Lowering lowering;

    Modes(Lowering lowering) {
        this.lowering = lowering;
    }

    Procedure entry(Location at) {
        Term source = new Check(at, Primitive.SOURCE.call(at), Requirements.NODE, false, "XTDE0044", "the source");
        return Entry.APPLY_TEMPLATES.define(
                at,
                wanted -> Terms.let(source, node -> {
                    Term one = Terms.integer(at, 1);
                    List<Term> arguments = new ArrayList<>(List.of(node, one, one, Primitive.NO_PARAMETERS.call(at)));
                    arguments.addAll(Inherited.initial(at).terms());
                    Map<String, Term> calls = new HashMap<>();
                    for (Name mode : lowering.stylesheet.modes()) {
                        calls.put(mode.clark(), new Invoke(at, procedure(mode, false), arguments));
                    }
                    return Terms.lookUpOrRaise(at, wanted.get(0), calls, "XTDE0045", "mode named");
                }));
    }

    Term apply(Instruction.ApplyTemplates apply, Scope scope) {
        Location at = apply.site().location();
        Term nodes = lowering.sorting.sorted(selected(apply, scope), apply.sort(), scope);
        Focus focus = Focus.full();
        return withLists(at, apply.arguments(), scope, lists -> {
            List<Term> arguments = new ArrayList<>(Terms.refs(at, focus.variables()));
            arguments.addAll(lists);
            Term call = apply.mode() == null
                    ? inCurrentMode(at, false, arguments, scope)
                    : new Invoke(at, procedure(apply.mode(), false), arguments);
            return new For(at, focus, nodes, call);
        });
    }

    private Term selected(Instruction.ApplyTemplates apply, Scope scope) {
        Location at = apply.site().location();
        if (apply.select() == null) {
            String role = "the context item of xsl:apply-templates";
            return Terms.step(
                    new Check(at, scope.contextItem(at), Requirements.NODE, false, "XTTE0510", role),
                    Axis.CHILD,
                    NodeType.ANY);
        }
        Term items = lowering.expressions.lower(apply.select(), scope);
        return apply.site().isBackwardsCompatible()
                ? new Check(at, items, Requirements.NODES, false, "XTTE0520", "the select of xsl:apply-templates")
                : new Check(
                        at,
                        items,
                        Requirements.NODES,
                        false,
                        Fault.NOT_IMPLEMENTED,
                        "rules for other items are not implemented yet, so the select of xsl:apply-templates");
    }

    /** {@code xsl:apply-imports} and {@code xsl:next-match} enter the current mode's list of rules further down. */
    Term applyFurther(Location at, boolean onlyImports, List<Binding> arguments, Scope scope) {
        Scope.Application current = scope.application();
        Term further = withLists(at, arguments, scope, lists -> {
            List<Term> all = new ArrayList<>(List.of(scope.contextNode(at), scope.position(), scope.size()));
            all.addAll(lists);
            all.add(
                    onlyImports
                            ? current.importsFrom()
                            : new Calculate(at, Operator.PLUS, current.rule(), Terms.integer(at, 1)));
            all.add(
                    onlyImports
                            ? current.importsTo()
                            : Terms.integer(at, lowering.stylesheet.rules().size()));
            return inCurrentMode(at, true, all, scope);
        });
        Term hasNoRule = Terms.compare(Relation.LT, current.rule(), Terms.integer(at, 0));
        return new If(at, hasNoRule, Terms.raise(at, "XTDE0560", "there is no current template rule here"), further);
    }

    /** Gives a body the list of parameters and all that is {@link Inherited}. The lists are evaluated once. */
    private Term withLists(Location at, List<Binding> arguments, Scope scope, Function<List<Term>, Term> body) {
        Term parameters = lowering.templates.list(Primitive.NO_PARAMETERS.call(at), arguments, false, scope);
        Term tunnel = lowering.templates.list(scope.inherited().tunnel(), arguments, true, scope);
        return Terms.let(
                parameters,
                ordinary -> Terms.let(
                        tunnel,
                        tunnelled -> body.apply(Stream.concat(
                                        Stream.of(ordinary), scope.inherited().withTunnel(tunnelled).terms().stream())
                                .toList())));
    }

    /** Through one procedure, so that a call site is small however many modes there are. */
    private Term inCurrentMode(Location at, boolean ranged, List<Term> arguments, Scope scope) {
        Location home = lowering.stylesheet.site().location();
        String procedure = lowering.procedure(Procedure.MODE, ranged, "current", name -> {
            List<Variable> parameters = Dispatch.parameters(ranged);
            List<Term> passed = Terms.refs(home, parameters);
            List<Term> calls = lowering.stylesheet.modes().stream()
                    .<Term>map(mode -> new Invoke(home, procedure(mode, ranged), passed))
                    .toList();
            Variable number = new Variable("mode");
            parameters.add(number);
            return new Procedure(home, name, parameters, true, Terms.select(new Ref(home, number), calls));
        });
        List<Term> all = new ArrayList<>(arguments);
        all.add(scope.application().mode());
        return new Invoke(at, procedure, all);
    }

    /** With {@code ranged}, the procedure also takes the ranks from and before which rules may match. */
    String procedure(Name mode, boolean ranged) {
        return lowering.procedure(
                Procedure.MODE,
                List.of(mode, ranged),
                mode.local(),
                name -> new Dispatch(lowering, mode, ranged).define(name));
    }
}
