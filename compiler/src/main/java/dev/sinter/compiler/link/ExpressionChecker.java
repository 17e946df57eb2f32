package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Name;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that the variables and functions that an expression names exist. */
final class ExpressionChecker {
    private static final Map<Name, String> NOT_IN_PATTERNS = Map.of(
            new Name("", Name.FUNCTIONS_URI, "current-group"),
            "XTSE1060",
            new Name("", Name.FUNCTIONS_URI, "current-grouping-key"),
            "XTSE1070",
            new Name("", Name.FUNCTIONS_URI, "current-merge-group"),
            "XTSE3470",
            new Name("", Name.FUNCTIONS_URI, "current-merge-key"),
            "XTSE3500");

    private final ComponentTable components;
    private final Dialect dialect;
    private final StaticErrors errors;
    private final Warnings warnings;
    private final Name beingDeclared;
    private final ExtensionLibrary extensions;
    private boolean isInPattern;
    private int effects;

    /** A global variable is not in scope in its own declaration (XSLT 3.0, 9.9); elsewhere, give {@code Name.NONE}. */
    ExpressionChecker(
            ComponentTable components,
            Dialect dialect,
            ExtensionLibrary extensions,
            Name beingDeclared,
            StaticErrors errors,
            Warnings warnings) {
        this.components = components;
        this.dialect = dialect;
        this.extensions = extensions;
        this.beingDeclared = beingDeclared;
        this.errors = errors;
        this.warnings = warnings;
    }

    /** The number of extensions met so far. A variable that uses one is evaluated even if it is never read. */
    int effects() {
        return effects;
    }

    void noteEffect() {
        effects++;
    }

    void check(@Nullable Pattern pattern, Scope scope) {
        if (pattern != null) {
            isInPattern = true;
            pattern.alternatives().forEach(alternative -> check(alternative.expression(), scope));
            isInPattern = false;
        }
    }

    void check(Scope scope, @Nullable ValueTemplate... templates) {
        for (ValueTemplate template : templates) {
            if (template != null) {
                template.parts().forEach(part -> check(part, scope));
            }
        }
    }

    void check(@Nullable XPath expression, Scope scope) {
        if (expression instanceof XPath.VariableReference reference) {
            checkVariable(reference, scope);
        } else if (expression instanceof XPath.For loop) {
            check(loop.input(), scope);
            check(loop.body(), scope.with(loop.variable()));
        } else if (expression instanceof XPath.Let let) {
            check(let.value(), scope);
            check(let.body(), scope.with(let.variable()));
        } else if (expression instanceof XPath.Quantified quantified) {
            check(quantified.input(), scope);
            check(quantified.condition(), scope.with(quantified.variable()));
        } else if (expression instanceof XPath.InlineFunction function) {
            Scope inner = scope;
            for (XPath.Parameter parameter : function.parameters()) {
                inner = inner.with(parameter.name());
            }
            check(function.body(), inner);
        } else if (expression != null) {
            if (expression instanceof XPath.FunctionCall call) {
                checkFunction(new FunctionName(call.name(), call.arguments().size()), call.site());
            } else if (expression instanceof XPath.FunctionReference reference) {
                checkFunction(new FunctionName(reference.name(), reference.arity()), reference.site());
            }
            if (!isInPattern) {
                VoidSteps.check(expression, warnings);
            }
            for (XPath operand : Operands.of(expression)) {
                check(operand, scope);
            }
        }
    }

    private void checkVariable(XPath.VariableReference reference, Scope scope) {
        Name name = reference.name();
        if (scope.read(name)) {
            return;
        }
        if (name.equals(beingDeclared)) {
            errors.add(reference.site().error("XPST0008", "$" + name + " cannot be used in its own declaration"));
        } else if (components.refer(new Identifier(ComponentKind.VARIABLE, name), reference.site()) == null) {
            List<String> known = Stream.concat(
                            scope.names().stream(), components.names(ComponentKind.VARIABLE).stream())
                    .map(variable -> "$" + variable)
                    .toList();
            errors.addUndeclared(
                    name,
                    reference
                            .site()
                            .error(
                                    "XPST0008",
                                    "no variable $" + name + " is in scope" + Spelling.suggest("$" + name, known)));
        }
    }

    private void checkFunction(FunctionName function, Site site) {
        if (dialect.hides(function.name())) {
            errors.add(site.error(
                    "XPST0017",
                    function + " cannot be used in "
                            + (dialect == Dialect.STATIC ? "a static expression" : "xsl:evaluate")));
            return;
        }
        String code = isInPattern ? NOT_IN_PATTERNS.get(function.name()) : null;
        if (code != null) {
            errors.add(site.error(code, function + " cannot be used in a pattern"));
        }
        if (FunctionLibrary.isAvailable(function.name(), function.arity())
                || components.refer(Identifier.of(function), site) != null) {
            return;
        }
        if (extensions.function(function) != null) {
            noteEffect();
        } else if (StandardFunctions.has(function)) {
            errors.add(site.notImplemented("the function " + function));
        } else if (!site.isBackwardsCompatible() || !StandardFunctions.isExtension(function.name())) {
            errors.addUndeclared(
                    function.name(),
                    site.error("XPST0017", "no function " + function + advice(function) + extensions.advice(function)));
        }
    }

    private String advice(FunctionName wrong) {
        Set<String> sameName = new TreeSet<>();
        Set<String> sameArity = new HashSet<>();
        for (Collection<FunctionName> known : List.of(
                StandardFunctions.all(),
                FunctionLibrary.available(name -> true, List.of(wrong.name().uri())),
                extensions.functions(),
                components.identifiers(ComponentKind.FUNCTION).stream()
                        .map(Identifier::asFunction)
                        .toList())) {
            for (FunctionName function : known) {
                if (function.name().equals(wrong.name())) {
                    sameName.add(Integer.toString(function.arity()));
                } else if (function.arity() == wrong.arity()
                        && function.name().uri().equals(wrong.name().uri())) {
                    sameArity.add(new FunctionName(
                                    function.name().withPrefix(wrong.name().prefix()), wrong.arity())
                            .toString());
                }
            }
        }
        if (sameName.isEmpty()) {
            return Spelling.suggest(wrong.toString(), sameArity);
        }
        String arities = wrong.name().equals(FunctionLibrary.CONCAT) ? "2 or more" : String.join(" or ", sameName);
        return "; it takes " + arities + (arities.equals("1") ? " argument" : " arguments");
    }
}
