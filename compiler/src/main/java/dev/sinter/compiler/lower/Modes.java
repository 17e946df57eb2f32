package dev.sinter.compiler.lower;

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
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lowers the instructions that apply templates: each is a loop that calls the procedure of a mode. */
final class Modes {
    private final Lowering lowering;

    Modes(Lowering lowering) {
        this.lowering = lowering;
    }

    Term apply(Instruction.ApplyTemplates apply, Scope scope) {
        Location at = apply.site().location();
        Term nodes = lowering.sorting.sorted(selected(apply, scope), apply.sort(), scope);
        Focus focus = Focus.full();
        return withLists(at, apply.arguments(), scope, lists -> {
            List<Term> arguments = new ArrayList<>(Terms.refs(at, focus.variables()));
            arguments.addAll(lists);
            boolean anyItem =
                    apply.select() != null && !selectsNodes(apply.select()) && !lowering.isLegacy(apply.site());
            Term call = apply.mode() == null
                    ? inCurrentMode(at, false, arguments, anyItem, scope)
                    : call(at, lowering.stylesheet.scopeOf(apply.site()).mode(apply.mode()), arguments, anyItem);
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
        return lowering.isLegacy(apply.site())
                ? new Check(at, items, Requirements.NODES, false, "XTTE0520", "the select of xsl:apply-templates")
                : items;
    }

    private static boolean selectsNodes(XPath select) {
        return select instanceof XPath.Slash slash
                ? selectsNodes(slash.right())
                : select instanceof XPath.Step || select instanceof XPath.Combination;
    }

    /** Applies a mode to the first argument, which is a node unless it may be any item. */
    Term call(Location at, Name mode, List<Term> arguments, boolean anyItem) {
        return byKind(
                at, arguments, anyItem, (ofNodes, passed) -> new Invoke(at, procedure(mode, false, ofNodes), passed));
    }

    /** Nodes and other items have separate procedures, so that the rules for nodes take them unboxed. */
    private static Term byKind(
            Location at, List<Term> arguments, boolean anyItem, BiFunction<Boolean, List<Term>, Term> call) {
        List<Term> withNode = new ArrayList<>(arguments);
        withNode.set(0, new Check(at, arguments.get(0), Requirements.NODE, false, "XPTY0020", "the context item"));
        Term onNode = call.apply(true, withNode);
        return anyItem
                ? new If(
                        at,
                        Operators.isInstance(arguments.get(0), Requirements.NODE),
                        onNode,
                        call.apply(false, arguments))
                : onNode;
    }

    /** {@code xsl:apply-imports} and {@code xsl:next-match} enter the current mode's list of rules further down. */
    Term applyFurther(Location at, boolean onlyImports, List<Binding> arguments, Scope scope) {
        Scope.Application current = scope.application();
        Term further = withLists(at, arguments, scope, lists -> {
            List<Term> all = new ArrayList<>(List.of(scope.contextItem(at), scope.position(), scope.size()));
            all.addAll(lists);
            all.add(
                    onlyImports
                            ? current.importsFrom()
                            : new Calculate(at, Operator.PLUS, current.rule(), Terms.integer(at, 1)));
            all.add(
                    onlyImports
                            ? current.importsTo()
                            : Terms.integer(at, lowering.stylesheet.rules().size()));
            boolean anyItem =
                    lowering.stylesheet.rules().stream().anyMatch(rule -> Patterns.isPredicate(rule.pattern()));
            return inCurrentMode(at, true, all, anyItem, scope);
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

    private Term inCurrentMode(Location at, boolean ranged, List<Term> arguments, boolean anyItem, Scope scope) {
        if (scope.application().mode() instanceof Term.Literal number) {
            Name mode = List.copyOf(lowering.stylesheet.modes())
                    .get((int) number.value().number());
            return byKind(
                    at,
                    arguments,
                    anyItem,
                    (ofNodes, passed) -> new Invoke(at, procedure(mode, ranged, ofNodes), passed));
        }
        List<Term> all = new ArrayList<>(arguments);
        all.add(scope.application().mode());
        return byKind(at, all, anyItem, (ofNodes, passed) -> new Invoke(at, byNumber(ranged, ofNodes), passed));
    }

    /** One procedure that chooses the mode, so that a call site is small however many modes there are. */
    private String byNumber(boolean ranged, boolean ofNodes) {
        Location home = lowering.stylesheet.site().location();
        return lowering.procedure(Procedure.MODE, List.of(ranged, ofNodes), "current", name -> {
            List<Variable> parameters = Dispatch.parameters(ranged);
            List<Term> passed = Terms.refs(home, parameters);
            List<Term> calls = lowering.stylesheet.modes().stream()
                    .<Term>map(mode -> new Invoke(home, procedure(mode, ranged, ofNodes), passed))
                    .toList();
            Variable number = new Variable("mode");
            parameters.add(number);
            return new Procedure(home, name, parameters, true, Terms.select(new Ref(home, number), calls));
        });
    }

    /** With {@code ranged}, the procedure also takes the ranks from and before which rules may match. */
    private String procedure(Name mode, boolean ranged, boolean ofNodes) {
        return lowering.procedure(
                Procedure.MODE,
                List.of(mode, ranged, ofNodes),
                ofNodes ? mode.local() : mode.local() + "_items",
                name -> {
                    Dispatch dispatch = new Dispatch(lowering, mode, ranged);
                    return ofNodes ? dispatch.forNodes(name) : dispatch.forOtherItems(name);
                });
    }
}
