package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.ItemTest.NodeTest;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses a pattern as an expression, and checks that it has one of the forms of XSLT 3.0, 5.5.2. */
public final class PatternParser {
    private static final String NOT_A_PATTERN = "XTSE0340";
    private static final Set<String> ROOTING_FUNCTIONS = Set.of("doc", "id", "element-with-id", "key", "root");
    private static final Set<Axis> AXES =
            Set.of(Axis.CHILD, Axis.DESCENDANT, Axis.DESCENDANT_OR_SELF, Axis.ATTRIBUTE, Axis.SELF, Axis.NAMESPACE);

    private PatternParser() {}

    public static Pattern parse(Snippet snippet) {
        XPath expression = expression(snippet);
        List<Pattern.Alternative> alternatives = new ArrayList<>();
        if (unfiltered(expression) instanceof XPath.ContextItem) {
            alternatives.add(new Pattern.Alternative(expression, expression instanceof XPath.Filter ? 1 : -1));
        } else {
            split(checked(expression, true), alternatives);
        }
        return new Pattern(snippet.siteAt(0), snippet.text(), List.copyOf(alternatives));
    }

    private static XPath expression(Snippet snippet) {
        try {
            return XPathParser.parse(snippet);
        } catch (SinterException error) {
            throw error.code().equals(Lexer.SYNTAX_ERROR)
                    ? new SinterException(NOT_A_PATTERN, error.description(), error.location())
                    : error;
        }
    }

    private static XPath unfiltered(XPath expression) {
        return expression instanceof XPath.Filter filter ? unfiltered(filter.base()) : expression;
    }

    private static void split(XPath pattern, List<Pattern.Alternative> alternatives) {
        if (pattern instanceof XPath.Parenthesized group) {
            split(group.operand(), alternatives);
        } else if (pattern instanceof XPath.Combination union && union.combiner() == XPath.Combiner.UNION) {
            split(union.left(), alternatives);
            split(union.right(), alternatives);
        } else {
            alternatives.add(new Pattern.Alternative(pattern, priority(pattern)));
        }
    }

    private static XPath checked(XPath part, boolean isLeftmost) {
        if (part instanceof XPath.Step step) {
            return checkedStep(step, isLeftmost);
        }
        if (part instanceof XPath.Slash slash) {
            return new XPath.Slash(slash.site(), checked(slash.left(), isLeftmost), checked(slash.right(), false));
        }
        if (part instanceof XPath.Combination both) {
            return new XPath.Combination(
                    both.site(), both.combiner(), checked(both.left(), isLeftmost), checked(both.right(), isLeftmost));
        }
        if (part instanceof XPath.Parenthesized group) {
            return new XPath.Parenthesized(group.site(), checked(group.operand(), isLeftmost));
        }
        if (part instanceof XPath.Filter filter) {
            return new XPath.Filter(filter.site(), checked(filter.base(), isLeftmost), filter.predicate());
        }
        if (isLeftmost && isOrigin(part)) {
            return part;
        }
        throw part.site().error(NOT_A_PATTERN, "a pattern can have this expression only in a predicate");
    }

    private static XPath checkedStep(XPath.Step step, boolean isLeftmost) {
        if (!AXES.contains(step.axis())) {
            throw step.site()
                    .error(NOT_A_PATTERN, "a pattern can use the " + step.axis() + " axis only in a predicate");
        }
        boolean testsDocument =
                step.test() instanceof ItemTest.DocumentTest || step.test().equals(NodeTest.of(Kind.DOCUMENT));
        return isLeftmost && testsDocument && step.axis() == Axis.CHILD
                ? new XPath.Step(step.site(), Axis.SELF, step.test(), step.predicates())
                : step;
    }

    private static boolean isOrigin(XPath part) {
        if (!(part instanceof XPath.FunctionCall call)) {
            return part instanceof XPath.Root || part instanceof XPath.VariableReference;
        }
        for (XPath argument : call.arguments()) {
            boolean isSimple = argument instanceof XPath.Literal || argument instanceof XPath.VariableReference;
            if (!isSimple || call.name().local().equals("root")) {
                return false;
            }
        }
        return call.name().uri().equals(Name.FUNCTIONS_URI)
                && ROOTING_FUNCTIONS.contains(call.name().local());
    }

    /** XSLT 3.0, 6.5. */
    private static double priority(XPath pattern) {
        if (pattern instanceof XPath.Combination both) {
            return priority(both.left());
        }
        if (pattern instanceof XPath.Step step && step.predicates().isEmpty()) {
            return priority(step.test());
        }
        return pattern instanceof XPath.Root ? -0.5 : 0.5;
    }

    private static double priority(ItemTest test) {
        if (test instanceof ItemTest.DocumentTest document) {
            return priority(document.element());
        }
        if (test instanceof ItemTest.AnnotationTest annotated) {
            return annotated.node().local() == null ? 0 : 0.25;
        }
        NodeTest node = (NodeTest) test;
        return (node.uri() == null ? -0.25 : 0) + (node.local() == null ? -0.25 : 0);
    }
}
