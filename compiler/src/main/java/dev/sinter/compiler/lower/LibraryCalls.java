package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.link.BuiltInFunction;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.Tables;
import dev.sinter.runtime.functions.StaticContext;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.RequiredType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lowers calls of the runtime's functions; all that it knows of one comes from its declaration. */
final class LibraryCalls {
    /** XSLT's functions that have their own error for a context item that is missing or no node. */
    private static final Map<String, String> CODES_WITHOUT_NODE =
            Map.of("unparsed-entity-uri", "XTDE1370", "unparsed-entity-public-id", "XTDE1380");

    private final Lowering lowering;

    LibraryCalls(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(Site site, List<BuiltInFunction> overloads, List<Term> given, Scope scope) {
        BuiltInFunction widest = Collections.max(overloads, Comparator.comparingInt(overload -> width(overload)));
        List<Term> arguments = new ArrayList<>();
        if (takesContext(widest)) {
            arguments.add(new Constant(site.location(), contextOf(site)));
        }
        for (int i = 0; i < widest.parameters().size(); i++) {
            BuiltInFunction.Parameter parameter = widest.parameters().get(i);
            Term value = i < given.size() ? given.get(i) : defaultOf(widest, parameter, site, scope);
            String role = "argument " + (i + 1) + " of " + widest.name().local() + "()";
            arguments.add(argument(site, value, Requirements.of(parameter.type()), role));
        }
        Routine routine = routine(widest);
        for (BuiltInFunction other : overloads) {
            if (other != widest
                    && takesContext(other) == takesContext(widest)
                    && other.parameters().size() == widest.parameters().size()) {
                routine = routine.or(routine(other), parameterTypes(other));
            }
        }
        return new Call(site.location(), routine, arguments);
    }

    /** The function conversion rules, with those of XPath 1.0 compatibility mode first (XPath 3.1, 3.1.5.2). */
    Term argument(Site site, Term value, RequiredType type, String role) {
        Location at = site.location();
        // A collation, a language or a URI that is left out must not become the empty string.
        boolean isAbsent = Terms.isEmpty(value) && type.item() == AtomicType.STRING && type.fewest() == 0;
        if (!site.isBackwardsCompatible() || type.most() > 1 || isAbsent) {
            return new Check(at, value, type, true, "XPTY0004", role);
        } else if (type.item() == AtomicType.STRING) {
            return lowering.string(site, value);
        }
        boolean isNumeric = value instanceof Literal literal && literal.value() instanceof Numeric;
        if (type.item() == AtomicType.DOUBLE || (type.item() == AtomicType.NUMERIC && !isNumeric)) {
            return new NumberOf(at, value);
        }
        return new Check(at, new First(at, value), type, true, "XPTY0004", role);
    }

    /** A default has no place of its own, so its errors are reported at the call. */
    private Term defaultOf(BuiltInFunction function, BuiltInFunction.Parameter parameter, Site site, Scope scope) {
        String code = CODES_WITHOUT_NODE.get(function.name().local());
        if (code != null) {
            return new Check(site.location(), scope.item(), Requirements.NODE, false, code, "the context item");
        }
        XPath value = Objects.requireNonNull(parameter.defaultValue());
        if (value instanceof XPath.FunctionCall call) {
            value = new XPath.FunctionCall(
                    site,
                    call.name(),
                    call.arguments().stream()
                            .map(argument -> moved(argument, site))
                            .toList());
        }
        return lowering.expressions.lower(moved(value, site), scope);
    }

    private static XPath moved(XPath expression, Site site) {
        return expression instanceof XPath.ContextItem ? new XPath.ContextItem(site) : expression;
    }

    /** An overload for nodes is a short cut for one that atomizes them, so it counts as narrower. */
    private static int width(BuiltInFunction function) {
        return function.parameters().stream()
                .map(parameter -> Type.covering(Requirements.of(parameter.type())))
                .mapToInt(type -> Integer.bitCount(type.kinds() & Type.ATOMICS) + Integer.bitCount(type.counts()))
                .sum();
    }

    private static boolean takesContext(BuiltInFunction function) {
        return List.of(function.method().getParameterTypes()).contains(StaticContext.class);
    }

    private static Type[] parameterTypes(BuiltInFunction function) {
        Stream<Type> context = takesContext(function) ? Stream.of(Type.opaque(StaticContext.class)) : Stream.of();
        return Stream.concat(
                        context,
                        function.parameters().stream().map(parameter -> Type.within(Requirements.of(parameter.type()))))
                .toArray(Type[]::new);
    }

    private static Routine routine(BuiltInFunction function) {
        RequiredType declared = Requirements.of(function.result());
        Class<?> returned = function.method().getReturnType();
        // A Java value has no room for a derived type, and a long from the library is a length or a count.
        Type result = returned == long.class
                ? Type.INT
                : returned == String.class ? Type.within(declared) : Type.covering(declared);
        return new Routine(function.method(), result);
    }

    private StaticContext contextOf(Site site) {
        LinkedStylesheet stylesheet = lowering.stylesheet;
        SpaceRules own = stylesheet.scopeOf(site).spaceRules();
        return new StaticContext(
                site.namespaces(),
                site.baseUri(),
                site.defaultCollation(),
                own.rules().equals(stylesheet.spaceRules().rules()) ? null : Tables.of(own),
                stylesheet.libraries().stream().map(uri -> uri + "\n").collect(Collectors.joining()));
    }
}
