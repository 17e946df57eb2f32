package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Focus;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.link.BuiltInFunction;
import dev.sinter.compiler.link.ExsltModules;
import dev.sinter.compiler.link.ExtensionLibrary;
import dev.sinter.compiler.link.FunctionLibrary;
import dev.sinter.compiler.link.FunctionName;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.compiler.syntax.xpath.Signature;
import dev.sinter.error.Location;
import dev.sinter.runtime.exslt.ExsltCommon;
import dev.sinter.runtime.functions.NumberPicture;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.SimpleType;
import dev.sinter.runtime.value.StringValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers static function calls: of the stylesheet's functions, and of those that are forms of the core. */
final class FunctionCalls {

    private static final RequiredType OPTIONAL_NUMBER = new RequiredType(AtomicType.NUMERIC, 0, 1);

    /** With two arguments, these are declared for code points alone, which is much faster. */
    private static final Set<Name> COLLATED = Stream.of(
                    "contains", "starts-with", "ends-with", "substring-before", "substring-after")
            .map(local -> new Name("", Name.FUNCTIONS_URI, local))
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<Name> COPYING =
            Set.of(new Name("", Name.FUNCTIONS_URI, "copy-of"), new Name("", Name.FUNCTIONS_URI, "snapshot"));
    private static final FunctionName FUNCTION_LOOKUP =
            new FunctionName(new Name("", Name.FUNCTIONS_URI, "function-lookup"), 2);

    private final Lowering lowering;
    private int memoized;

    FunctionCalls(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(XPath.FunctionCall call, Scope scope) {
        Site site = call.site();
        FunctionName function = new FunctionName(call.name(), call.arguments().size());
        if (call.arguments().stream().anyMatch(XPath.Placeholder.class::isInstance)) {
            return lowering.closures.call(lowering.closures.reference(site, function, scope), call.arguments(), scope);
        }
        return function.equals(FUNCTION_LOOKUP)
                ? lowering.closures.lookUp(call, scope)
                : call(site, call.name(), lowering.expressions.lower(call.arguments(), scope), scope);
    }

    boolean exists(Site site, FunctionName function) {
        return lowering.stylesheet.availableFunctions(site, function.name()).contains(function)
                || (function.name().equals(FunctionLibrary.CONCAT) && function.arity() >= 2);
    }

    Declaration.@Nullable StylesheetFunction declared(Site site, FunctionName function) {
        return lowering.stylesheet
                .functions()
                .get(lowering.stylesheet.scopeOf(site).function(function));
    }

    FunctionType typeOf(Site site, FunctionName function) {
        Declaration.StylesheetFunction declared = declared(site, function);
        if (declared != null) {

            return Requirements.function(
                    declared.parameters().stream()
                            .map(parameter -> Objects.requireNonNullElse(parameter.type(), DeclaredType.ANY))
                            .toList(),
                    Objects.requireNonNullElse(declared.type(), DeclaredType.ANY));
        }
        if (lowering.stylesheet.extensions().function(function) != null) {
            return Requirements.function(Collections.nCopies(function.arity(), DeclaredType.ANY), DeclaredType.ANY);
        }
        Signature signature = FunctionLibrary.signature(function.name(), function.arity());
        return Requirements.function(
                signature.parameters().stream()
                        .limit(function.arity())
                        .map(Signature.Parameter::type)
                        .toList(),
                signature.result());
    }

    Term call(Site site, Name name, List<Term> given, Scope scope) {
        List<Term> arguments = given;
        FunctionName signature = new FunctionName(name, arguments.size());
        Declaration.StylesheetFunction declared = declared(site, signature);
        if (COLLATED.contains(name)
                && arguments.size() == 2
                && !site.defaultCollation().equals(Site.CODEPOINT_COLLATION)) {
            arguments =
                    List.of(arguments.get(0), arguments.get(1), Terms.string(site.location(), site.defaultCollation()));
        }
        List<BuiltInFunction> overloads = lowering.isLegacy(site)
                ? FunctionLibrary.legacyOverloads(name, arguments.size())
                : FunctionLibrary.overloads(name, arguments.size());
        ExtensionLibrary extensions = lowering.stylesheet.extensions();
        ExtensionLibrary.Target target = extensions.function(signature);
        Name canonical = ExsltModules.canonical(name);
        if (declared != null) {
            return invoke(site, lowering.stylesheet.scopeOf(site).function(signature), declared, arguments, scope);
        } else if (target != null && (target.isRegistered() || !FunctionLibrary.isAvailable(name, arguments.size()))) {
            return new ExtensionCalls(lowering).call(site, name, target, arguments);
        } else if (COPYING.contains(name)) {
            Term items = arguments.isEmpty() ? scope.contextItem(site.location()) : arguments.get(0);
            return lowering.accumulators.copying(
                    items, some -> lowering.libraryCalls.lower(site, overloads, List.of(some), scope));
        } else if (!overloads.isEmpty()) {
            return lowering.libraryCalls.lower(site, overloads, arguments, scope);
        } else if (!FunctionLibrary.isAvailable(name, arguments.size())) {
            return Terms.raise(
                    site.location(),
                    "XTDE1425",
                    "the extension function " + signature + " is not available" + extensions.advice(signature));
        } else if (canonical.uri().equals(ExsltModules.DYNAMIC_URI)) {
            return new DynamicCalls(lowering).lower(site, canonical.local(), arguments, scope);
        } else if (canonical.equals(ExsltModules.NODE_SET)) {
            return Primitive.NODE_SET.call(site.location(), arguments.get(0));
        } else if (name.uri().equals(Name.SCHEMA_URI)) {
            return Operators.cast(site, arguments.get(0), Objects.requireNonNull(SimpleType.named(name.local())), true);
        }
        return builtIn(site, name.local(), arguments, scope);
    }

    private Term builtIn(Site site, String name, List<Term> arguments, Scope scope) {
        Location at = site.location();
        Term first = arguments.isEmpty() ? scope.contextItem(at) : arguments.get(0);
        return switch (name) {
            case "position" -> scope.ofFocus(at, scope.position());
            case "last" -> scope.ofFocus(at, scope.size());
            case "current" -> new Check(at, scope.current(), Requirements.ITEM, false, "XTDE1360", "the current item");
            case "current-output-uri" -> scope.inherited().outputUri();
            case "true", "false" -> Terms.bool(at, name.equals("true"));
            case "not" -> Terms.not(first);
            case "boolean" -> Terms.truth(first);
            case "string" -> lowering.string(site, Operators.atMostOne(site, first, "the argument of string()"));
            case "number" ->
                new NumberOf(
                        at,
                        Operators.atMostOne(
                                site,
                                site.isBackwardsCompatible() ? first : Terms.atomizable(first),
                                "the argument of number()"));
            case "data" -> Terms.atomize(first);
            case "concat" -> lowering.operators.concatenation(site, arguments);
            case "count" -> new Count(at, first);
            case "exists" -> new Exists(at, first);
            case "empty" -> Terms.not(new Exists(at, first));
            case "current-group" -> Grouping.currentGroup(at, scope);
            case "current-grouping-key" -> Grouping.currentKey(at, scope);
            case "current-merge-group" -> Merging.currentGroup(at, arguments, scope);
            case "current-merge-key" -> Merging.currentKey(at, scope);
            case "accumulator-before", "accumulator-after" ->
                lowering.accumulators.value(site, first, name.endsWith("after"), scope);
            case "function-lookup" -> lowering.closures.lookUp(site, arguments, scope);
            case "regex-group" ->
                Primitive.REGEX_GROUP.call(
                        at,
                        scope.inherited().segment(),
                        lowering.libraryCalls.argument(
                                site, first, Requirements.INTEGER, "the argument of regex-group()"));
            case "type-available" -> lowering.lookups.typeAvailable(site, first);
            case "key" -> lowering.keys.lookUp(site, arguments, scope);
            case "format-number" -> formatNumber(site, arguments);
            case "function-available" -> lowering.lookups.functionAvailable(site, arguments);
            case "element-available" -> lowering.lookups.elementAvailable(site, first);
            case "static-base-uri" ->
                site.baseUri().isEmpty() ? Terms.empty(at) : new Literal(at, StringValue.uri(site.baseUri()));
            default -> throw new IllegalStateException("no lowering of " + name);
        };
    }

    private Term invoke(
            Site site,
            FunctionName signature,
            Declaration.StylesheetFunction function,
            List<Term> arguments,
            Scope scope) {
        List<Term> converted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            DeclaredType type = function.parameters().get(i).type();
            String role = "argument " + (i + 1) + " of " + function.name() + "()";
            converted.add(
                    type == null
                            ? arguments.get(i)
                            : lowering.libraryCalls.argument(site, arguments.get(i), Requirements.of(type), role));
        }
        if (function.keepsFocus()) {
            converted.addAll(List.of(scope.item(), scope.position(), scope.size()));
        }
        String procedure =
                lowering.procedure("function", signature, function.name().local(), name -> define(name, function));
        return new Invoke(site.location(), procedure, converted);
    }

    private Procedure define(String name, Declaration.StylesheetFunction function) {
        Location at = function.site().location();
        Scope scope = Scope.withoutFocus(at);
        List<Variable> parameters = new ArrayList<>();
        for (Binding parameter : function.parameters()) {
            parameters.add(new Variable(parameter.name().local()));
            scope = scope.with(parameter.name(), parameters.get(parameters.size() - 1));
        }
        if (function.keepsFocus()) {
            List<Variable> focus = Focus.full().variables();
            List<Term> parts = Terms.refs(at, focus);
            parameters.addAll(focus);
            scope = scope.withOptionalFocus(parts.get(0), parts.get(1), parts.get(2))
                    .asCurrent();
        }
        Term body = Variables.based(lowering.instructions.lower(at, function.body(), scope), function.site());
        if (function.kind() == Declaration.StylesheetFunction.Kind.EXSLT_WRAPPED) {
            body = new Call(at, new Routine(Routine.find(ExsltCommon.class, "resultOf", 1), Type.ANY), List.of(body));
        }
        if (function.isCached() || function.isDeterministic()) {
            body = memoized(body, Terms.refs(at, parameters));
        }
        String role = "the result of " + function.name() + "()";
        return new Procedure(
                at,
                name,
                parameters,
                false,
                Requirements.converted(body, function.type(), function.site(), "XTTE0780", role));
    }

    private Term memoized(Term body, List<Term> arguments) {
        Location at = body.at();
        return Terms.let(
                Primitive.MEMO.call(at, Terms.integer(at, memoized++), Containers.array(at, arguments)),
                memo -> new If(
                        at,
                        Primitive.IS_MEMOIZED.call(at, memo),
                        Primitive.MEMOIZED.call(at, memo),
                        Primitive.MEMOIZE.call(at, memo, body)));
    }

    private Term formatNumber(Site site, List<Term> arguments) {
        Location at = site.location();
        Map<String, Term> formats = new HashMap<>();
        lowering.stylesheet.scopeOf(site).decimalFormats().forEach((name, key) -> {
            Map<String, String> properties =
                    Objects.requireNonNull(lowering.stylesheet.decimalFormats().get(key));
            Term symbols = Primitive.STANDARD_SYMBOLS.call(at);
            for (Map.Entry<String, String> property : new TreeMap<>(properties).entrySet()) {
                symbols = Primitive.WITH_SYMBOL.call(
                        at, symbols, Terms.string(at, property.getKey()), Terms.string(at, property.getValue()));
            }
            formats.put(name.clark(), symbols);
        });
        Term unnamed = Objects.requireNonNull(formats.get(""));
        UnaryOperator<Term> named = name -> lowering.lookups.byName(site, name, formats, "FODF1280", "decimal format");
        Term symbols;
        if (arguments.size() < 3) {
            symbols = unnamed;
        } else if (site.isBackwardsCompatible() || Terms.literalString(arguments.get(2)) != null) {
            symbols = named.apply(arguments.get(2));
        } else {
            symbols = Terms.let(arguments.get(2), name -> new If(at, new Exists(at, name), named.apply(name), unnamed));
        }
        Term picture = lowering.libraryCalls.argument(
                site, arguments.get(1), Requirements.STRING, "the picture of format-number()");
        Term value =
                lowering.libraryCalls.argument(site, arguments.get(0), OPTIONAL_NUMBER, "the value of format-number()");
        Routine format = Primitive.FORMAT_NUMBER
                .routine()
                .or(Primitive.FORMAT_DOUBLE.routine(), Type.opaque(NumberPicture.class), Type.DOUBLE);
        return new Call(
                at,
                format,
                List.of(Primitive.PICTURE.call(at, picture, symbols, Terms.bool(at, lowering.isLegacy(site))), value));
    }
}
