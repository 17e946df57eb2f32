package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.ItemKinds;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.link.FunctionLibrary;
import dev.sinter.compiler.link.FunctionName;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers functions as values. Each body becomes a procedure, which reads the variables that it captures from a list, the
 * kind that holds template parameters. One entry calls all of them by number.
 */
final class Closures {
    private static final RequiredType FUNCTION = new RequiredType(FunctionType.ANY, 1, 1);
    private static final RequiredType QNAME = new RequiredType(AtomicType.QNAME, 1, 1);

    private final Lowering lowering;
    private final List<String> bodies = new ArrayList<>();

    Closures(Lowering lowering) {
        this.lowering = lowering;
    }

    /** To be made when all else is lowered. */
    Procedure entry(Location at) {
        return Entry.CALL_CLOSURE.define(
                at,
                wanted -> Terms.select(
                        wanted.get(0),
                        bodies.stream()
                                .<Term>map(body -> new Invoke(at, body, wanted.subList(1, 3)))
                                .toList()));
    }

    /** The entry that gives the functions that can be called from outside. */
    Procedure finder(Location at) {
        return Entry.FIND_FUNCTION.define(at, wanted -> {
            Map<String, Term> choices = new HashMap<>();
            for (FunctionName function :
                    lowering.stylesheet.entryPoints().functions().keySet()) {
                choices.put(
                        signature(function), reference(lowering.stylesheet.site(), function, Scope.withoutFocus(at)));
            }
            return Terms.lookUp(wanted.get(0), choices, Terms.empty(at));
        });
    }

    private static String signature(FunctionName function) {
        return function.name().clark() + "#" + function.arity();
    }

    Term inline(XPath.InlineFunction function, Scope scope) {
        Site site = function.site();
        Location at = site.location();
        FunctionType type = Requirements.function(
                function.parameters().stream().map(XPath.Parameter::type).toList(), function.result());
        return closure(at, Name.NONE, type, arguments -> {
            List<Variable> variables = new ArrayList<>();
            Scope inner = scope.inClosure().withoutFocus();
            for (XPath.Parameter parameter : function.parameters()) {
                variables.add(new Variable(parameter.name().local()));
                inner = inner.with(parameter.name(), variables.get(variables.size() - 1));
            }
            Term result = lowering.expressions.lower(function.body(), inner);
            Term body = new Check(at, result, type.result(), true, "XPTY0004", "the result of the function");
            for (int i = variables.size() - 1; i >= 0; i--) {
                Variable variable = variables.get(i);
                Term value = new Check(at, arguments.get(i), type.parameter(i), true, "XPTY0004", variable.toString());
                // An argument of the wrong type is an error even if it is never read.
                body = new Let(at, variable, value, new Do(at, new Exists(at, new Ref(at, variable)), body));
            }
            return body;
        });
    }

    /** {@code name#arity}, which keeps the focus. */
    Term reference(Site site, FunctionName function, Scope scope) {
        Location at = site.location();
        if (function.name().equals(FunctionLibrary.CONCAT)) {
            return Primitive.CONCATENATION.call(at, Terms.integer(at, function.arity()));
        }
        Declaration.StylesheetFunction declared = lowering.functionCalls.declared(site, function);
        return closure(
                at,
                declared == null ? function.name() : declared.name(),
                lowering.functionCalls.typeOf(site, function),
                arguments -> lowering.functionCalls.call(site, function.name(), arguments, scope.inClosure()));
    }

    /** A function whose name is computed, and which another package therefore cannot override. */
    Term found(Site site, FunctionName function, Scope scope) {
        return reference(site, lowering.stylesheet.scopeOf(site).functions().getOrDefault(function, function), scope);
    }

    /** As {@code function-lookup}. Unless the name is written out, every function is compiled as a value. */
    Term lookUp(XPath.FunctionCall call, Scope scope) {
        Name name = literalName(call.arguments().get(0));
        if (name != null
                && call.arguments().get(1) instanceof XPath.Literal literal
                && ItemKinds.of(literal.value()) == Type.INTS) {
            FunctionName function = new FunctionName(name, (int) literal.value().number());
            return lowering.functionCalls.exists(call.site(), function)
                    ? found(call.site(), function, scope)
                    : Terms.empty(call.site().location());
        }
        return lookUp(call.site(), lowering.expressions.lower(call.arguments(), scope), scope);
    }

    Term lookUp(Site site, List<Term> arguments, Scope scope) {
        Location at = site.location();
        Site context = site.at(lowering.stylesheet.site().location());
        String procedure = lowering.procedure("lookup", context, "", name -> lookUpProcedure(name, context));
        return new Invoke(
                at,
                procedure,
                List.of(
                        scope.item(),
                        scope.position(),
                        scope.size(),
                        new Check(at, arguments.get(0), QNAME, true, "XPTY0004", "the name of a function"),
                        new Check(at, arguments.get(1), Requirements.INTEGER, true, "XPTY0004", "an arity")));
    }

    private Procedure lookUpProcedure(String name, Site site) {
        Location at = site.location();
        List<Variable> parameters = Stream.of("item", "position", "size", "name", "arity")
                .map(Variable::new)
                .toList();
        List<Term> given = Terms.refs(at, parameters);
        Scope scope = Scope.withoutFocus(at).withOptionalFocus(given.get(0), given.get(1), given.get(2));
        Map<String, Term> choices = new HashMap<>();
        for (FunctionName function : lowering.stylesheet.availableFunctions(site)) {
            choices.put(signature(function), found(site, function, scope));
        }
        Term arity = given.get(4);
        Term isConcat = Terms.and(
                Terms.compare(Relation.EQ, given.get(3), new Literal(at, QNameValue.of(FunctionLibrary.CONCAT))),
                Terms.compare(Relation.GE, arity, Terms.integer(at, 2)));
        Term found = Terms.let(
                Primitive.SIGNATURE.call(at, given.get(3), arity), key -> Terms.lookUp(key, choices, Terms.empty(at)));
        return new Procedure(
                at, name, parameters, false, new If(at, isConcat, Primitive.CONCATENATION.call(at, arity), found));
    }

    /** The name in {@code xs:QName('p:n')} or {@code QName('uri', 'n')}. */
    private static @Nullable Name literalName(XPath expression) {
        if (!(expression instanceof XPath.FunctionCall call
                && call.name().local().equals("QName"))) {
            return null;
        }
        List<String> texts = new ArrayList<>();
        for (XPath argument : call.arguments()) {
            if (!(argument instanceof XPath.Literal literal && literal.value() instanceof StringValue text)) {
                return null;
            }
            texts.add(text.string());
        }
        if (call.name().uri().equals(Name.SCHEMA_URI) && XmlChars.isQName(texts.get(0))) {
            return call.site().namespaces().expand(texts.get(0), call.site().defaultElementUri());
        }
        return call.name().uri().equals(Name.FUNCTIONS_URI) && XmlChars.isNcName(texts.get(1))
                ? new Name("", texts.get(0), texts.get(1))
                : null;
    }

    /** A dynamic call, or a partial application if an argument is a placeholder. */
    Term call(Term callee, List<XPath> arguments, Scope scope) {
        Location at = callee.at();
        Term function = new Check(at, callee, FUNCTION, false, "XPTY0004", "what is called");
        StringBuilder holes = new StringBuilder();
        List<Term> values = new ArrayList<>();
        for (XPath argument : arguments) {
            boolean isHole = argument instanceof XPath.Placeholder;
            holes.append(isHole ? '?' : '.');
            values.add(isHole ? Terms.empty(at) : lowering.expressions.lower(argument, scope));
        }
        if (holes.indexOf("?") >= 0) {
            return Primitive.PARTIAL.call(
                    at, function, Containers.array(at, values), Terms.string(at, holes.toString()));
        }
        List<Primitive> byArity = List.of(Primitive.CALL0, Primitive.CALL1, Primitive.CALL2, Primitive.CALL3);
        if (values.size() >= byArity.size()) {
            return Primitive.CALL.call(at, function, Containers.array(at, values));
        }
        Primitive call = byArity.get(values.size());
        values.add(0, function);
        return new Call(at, call.routine(), values);
    }

    Term closure(Location at, Name name, FunctionType type, Function<List<Term>, Term> bodyOf) {
        Variable list = new Variable("captured");
        Variable array = new Variable("arguments");
        List<Term> arguments = new ArrayList<>();
        for (int i = 0; i < type.arity(); i++) {
            arguments.add(Primitive.ARGUMENT.call(at, new Ref(at, array), Terms.integer(at, i)));
        }
        Term original = bodyOf.apply(arguments);
        List<Variable> outer = Operands.free(original).stream()
                .filter(variable -> variable != array)
                .toList();
        Renaming renaming = new Renaming();
        List<Variable> inner = renaming.rename(outer);
        Term body = renaming.copy(original);
        Term captured = Primitive.NO_PARAMETERS.call(at);
        for (int i = 0; i < outer.size(); i++) {
            Variable slot = new Variable(outer.get(i).name());
            captured = new WithParameter(at, captured, slot, i, new Ref(at, outer.get(i)));
            body = new Let(at, inner.get(i), Terms.present(new Ref(at, list), slot, i), body);
        }
        Term whole = body;
        int number = bodies.size();
        bodies.add(lowering.procedure(
                "closure", number, name.local(), own -> new Procedure(at, own, List.of(list, array), false, whole)));
        return Primitive.CLOSURE.call(
                at, Terms.integer(at, number), new Constant(at, name), new Constant(at, type), captured);
    }
}
