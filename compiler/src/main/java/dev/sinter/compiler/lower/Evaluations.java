package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.link.DynamicExpressions;
import dev.sinter.compiler.link.FunctionName;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.MapType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.RequiredType;
import java.util.LinkedHashSet;
import java.util.Set;

/** Lowers {@code xsl:evaluate}. The functions that the expression may call are passed to it like variables. */
final class Evaluations {
    private static final RequiredType VARIABLES =
            new RequiredType(new MapType(AtomicType.QNAME, RequiredType.ANY), 1, 1);

    private final Lowering lowering;

    Evaluations(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(Instruction.Evaluate evaluate, Scope scope) {
        Site site = evaluate.site();
        Location at = site.location();
        Term variables = functions(site);
        for (Binding argument : evaluate.arguments()) {
            Term value = lowering.variables.value(argument, "XTTE0590", scope);
            variables = Containers.with(variables, new Literal(at, QNameValue.of(argument.name())), value);
        }
        Term namespaces = evaluate.namespaceContext() == null
                ? new Constant(at, site.namespaces().with("", site.defaultElementUri()))
                : Primitive.NAMESPACES_OF.call(
                        at,
                        checked(
                                evaluate.namespaceContext(),
                                Requirements.NODE,
                                "XTTE3170",
                                "namespace-context",
                                scope));
        Term result = Primitive.EVALUATE.call(
                at,
                checked(evaluate.xpath(), Requirements.STRING, "XPTY0004", "xpath", scope),
                namespaces,
                lowering.expressions.template(evaluate.baseUri(), site.baseUri(), at, scope),
                Terms.string(at, site.defaultCollation()),
                evaluate.contextItem() == null
                        ? Terms.empty(at)
                        : checked(
                                evaluate.contextItem(), Requirements.OPTIONAL_ITEM, "XTTE3210", "context-item", scope),
                variables,
                evaluate.withParams() == null
                        ? Primitive.EMPTY_MAP.call(at)
                        : checked(evaluate.withParams(), VARIABLES, "XTTE3165", "with-params", scope));
        Term isAware = Requirements.yesOrNo(lowering.expressions.template(evaluate.schemaAware(), "no", at, scope));
        Term typed = Requirements.converted(result, evaluate.type(), site, "XPTY0004", "the result of xsl:evaluate");
        Term unavailable = evaluate.fallback() != null
                ? lowering.instructions.lower(at, evaluate.fallback(), scope)
                : Terms.raise(at, "XTDE3175", "xsl:evaluate needs sinter-compiler on the class path");
        return new If(at, Primitive.CAN_EVALUATE.call(at), new Do(at, isAware, typed), unavailable);
    }

    private Term checked(XPath expression, RequiredType type, String code, String attribute, Scope scope) {
        Term value = lowering.expressions.lower(expression, scope);
        return new Check(value.at(), value, type, true, code, "the " + attribute + " of xsl:evaluate");
    }

    private Term functions(Site site) {
        Location at = site.location();
        Term map = Primitive.EMPTY_MAP.call(at);
        Set<FunctionName> functions = new LinkedHashSet<>(
                lowering.stylesheet.scopeOf(site).publicFunctions().keySet());
        functions.addAll(lowering.stylesheet.extensions().functions());
        for (FunctionName function : functions) {
            Name key = DynamicExpressions.parameterOf(function);
            Term value = lowering.closures.found(site, function, Scope.withoutFocus(at));
            map = Containers.with(map, new Literal(at, QNameValue.of(key)), value);
        }
        return map;
    }
}
