package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.link.DynamicExpressions;
import dev.sinter.compiler.link.FunctionName;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.ExsltExpression;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Lowers EXSLT's dynamic module. Unlike that of {@code xsl:evaluate}, its expression sees all that one written in its place would:
 * it is passed the local variables, a table of the global ones, and the functions that depend on the stylesheet.
 */
final class DynamicCalls {
    private static final Routine PREPARE = new Routine(
            Routine.find(ExsltExpression.class, ExsltExpression.FACTORY, 7), Type.opaque(ExsltExpression.class));
    private static final List<FunctionName> OF_THE_STYLESHEET = List.of(
            new FunctionName(new Name("", Name.FUNCTIONS_URI, "key"), 2),
            new FunctionName(new Name("", Name.FUNCTIONS_URI, "format-number"), 2),
            new FunctionName(new Name("", Name.FUNCTIONS_URI, "format-number"), 3));

    private final Lowering lowering;

    DynamicCalls(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(Site site, String function, List<Term> arguments, Scope scope) {
        Location at = site.location();
        Term expression = prepared(site, arguments.get(arguments.size() - 1), scope);
        Term call;
        if (function.equals("evaluate")) {
            call = call(
                    at, function, Type.ANY, expression, scope.item(), scope.position(), scope.size(), scope.current());
        } else {
            Term nodes = lowering.libraryCalls.argument(
                    site, arguments.get(0), Requirements.NODES, "argument 1 of dyn:" + function + "()");
            Type result = function.equals("map") || function.equals("closure") ? Type.any(Type.NODES) : Type.DOUBLE;
            call = call(at, function, result, expression, nodes);
        }
        return new If(
                at,
                Primitive.CAN_EVALUATE.call(at),
                call,
                Terms.raise(at, "XTDE3175", "dyn:" + function + "() needs sinter-compiler on the class path"));
    }

    private static Term call(Location at, String method, Type result, Term... arguments) {
        return new Call(
                at,
                new Routine(Routine.find(ExsltExpression.class, method, arguments.length - 1), result),
                List.of(arguments));
    }

    private Term prepared(Site site, Term text, Scope scope) {
        Location at = site.location();
        Site context = site.at(lowering.stylesheet.site().location());
        String functions = lowering.procedure(
                "dynamic-functions",
                context,
                "",
                name -> new Procedure(context.location(), name, List.of(), false, functions(context)));
        Term bindings = new Invoke(at, functions, List.of());
        Set<Name> bound = new HashSet<>();
        for (Scope.Local local = scope.locals(); local != null; local = local.outer()) {
            if (bound.add(local.name())) {
                bindings = Containers.with(
                        bindings, new Literal(at, QNameValue.of(local.name())), new Ref(at, local.variable()));
            }
        }
        return new Call(
                at,
                PREPARE,
                List.of(
                        lowering.string(site, text),
                        new Constant(at, site.namespaces().with("", site.defaultElementUri())),
                        Terms.string(at, site.baseUri()),
                        Terms.bool(at, site.isBackwardsCompatible()),
                        bindings,
                        Terms.string(at, globals())));
    }

    /** A line for each, with its number, a tab and its name. */
    private String globals() {
        StringBuilder table = new StringBuilder();
        int number = 0;
        for (Name name : lowering.stylesheet.globals().keySet()) {
            table.append(number++).append('\t').append(name.clark()).append('\n');
        }
        return table.toString();
    }

    /** A map of function items, each of which takes the context item before its arguments. */
    private Term functions(Site site) {
        Location at = site.location();
        Set<FunctionName> functions = new LinkedHashSet<>(OF_THE_STYLESHEET);
        functions.addAll(lowering.stylesheet.scopeOf(site).functions().keySet());
        functions.addAll(lowering.stylesheet.extensions().functions());
        functions.remove(DynamicExpressions.CURRENT);
        Term map = Primitive.EMPTY_MAP.call(at);
        for (FunctionName function : functions) {
            FunctionType type = Requirements.function(
                    Collections.nCopies(function.arity() + 1, DeclaredType.ANY), DeclaredType.ANY);
            Term item = lowering.closures.closure(
                    at,
                    Name.NONE,
                    type,
                    arguments -> Terms.let(
                            new First(at, arguments.get(0)),
                            context -> lowering.functionCalls.call(
                                    site,
                                    function.name(),
                                    arguments.subList(1, arguments.size()),
                                    Scope.on(context, true))));
            map = Containers.with(map, new Literal(at, QNameValue.of(DynamicExpressions.parameterOf(function))), item);
        }
        return map;
    }

    /** The focus with which such an expression starts. */
    static Scope focused(Scope scope) {
        Location at = scope.item().at();
        return scope.withOptionalFocus(
                scope.item(), counter(at, ExsltExpression.POSITION), counter(at, ExsltExpression.SIZE));
    }

    private static Term counter(Location at, Name name) {
        return new Check(
                at,
                Primitive.PARAMETER.call(at, new Constant(at, name)),
                Requirements.INTEGER,
                false,
                "XPTY0004",
                "the focus");
    }
}
