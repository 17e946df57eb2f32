package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides static expressions (XSLT 3.0, 9.7). One that is not a constant is compiled and run, as a tiny stylesheet. */
final class StaticExpressions {
    /** These depend on a stylesheet or on a transformation, and a static expression has neither. */
    private static final Set<String> HIDDEN = Set.of(
            "accumulator-after",
            "accumulator-before",
            "copy-of",
            "current",
            "current-group",
            "current-grouping-key",
            "current-merge-group",
            "current-merge-key",
            "current-output-uri",
            "document",
            "key",
            "regex-group",
            "snapshot",
            "stream-available",
            "unparsed-entity-public-id",
            "unparsed-entity-uri");

    private static final Name TEMPLATE = Name.of("static");

    private final Engine engine;

    StaticExpressions(Engine engine) {
        this.engine = engine;
    }

    static boolean hides(Name function) {
        return function.uri().equals(Name.FUNCTIONS_URI) && HIDDEN.contains(function.local());
    }

    boolean isTrue(XPath expression) {
        if (expression instanceof XPath.Literal literal) {
            return literal.value().isTrue();
        }
        if (expression instanceof XPath.FunctionCall call && call.arguments().isEmpty()) {
            for (boolean value : new boolean[] {true, false}) {
                if (call.name().equals(new Name("", Name.FUNCTIONS_URI, Boolean.toString(value)))) {
                    return value;
                }
            }
        }
        StaticErrors errors = new StaticErrors();
        ExpressionChecker.ofStaticExpressions(errors).check(expression, Scope.EMPTY);
        errors.throwIfAny();
        return !engine.textOf(stylesheetFor(expression), TEMPLATE).isEmpty();
    }

    /** Its one template writes text if the condition holds. */
    private static LinkedStylesheet stylesheetFor(XPath condition) {
        Site site = condition.site();
        Instruction.When branch =
                new Instruction.When(site, condition, List.of(new Instruction.Text(site, "true", false)));
        List<Instruction> body = List.of(new Instruction.Choose(site, List.of(branch), List.of()));
        return new LinkedStylesheet(
                site,
                List.of(),
                Set.of(Name.NONE),
                Map.of(),
                Map.of(),
                Name.NONE,
                Map.of(
                        TEMPLATE,
                        new Declaration.Template(site, TEMPLATE, null, List.of(), null, null, List.of(), null, body)),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                null,
                Map.of(Name.NONE, Map.of()),
                Map.of(Name.NONE, Map.of()),
                SpaceRules.NONE,
                false,
                true);
    }
}
