package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.XPath;
import java.util.List;
import java.util.stream.Stream;

/** The subexpressions of the expressions that bind no variable. */
final class Operands {
    private Operands() {}

    static List<XPath> of(XPath expression) {
        if (expression instanceof XPath.Step step) {
            return step.predicates();
        } else if (expression instanceof XPath.FunctionCall call) {
            return call.arguments();
        } else if (expression instanceof XPath.Slash slash) {
            return List.of(slash.left(), slash.right());
        } else if (expression instanceof XPath.Filter filter) {
            return List.of(filter.base(), filter.predicate());
        } else if (expression instanceof XPath.SimpleMap map) {
            return List.of(map.left(), map.right());
        } else if (expression instanceof XPath.Parenthesized group) {
            return List.of(group.operand());
        } else if (expression instanceof XPath.Comma comma) {
            return comma.operands();
        } else if (expression instanceof XPath.If choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        } else if (expression instanceof XPath.DynamicCall call) {
            return Stream.concat(Stream.of(call.function()), call.arguments().stream())
                    .toList();
        } else if (expression instanceof XPath.MapConstructor map) {
            return map.entries().stream()
                    .flatMap(entry -> Stream.of(entry.key(), entry.value()))
                    .toList();
        } else if (expression instanceof XPath.SquareArray array) {
            return array.members();
        } else if (expression instanceof XPath.CurlyArray array) {
            return List.of(array.items());
        } else if (expression instanceof XPath.Lookup lookup) {
            return lookup.key() == null ? List.of(lookup.base()) : List.of(lookup.base(), lookup.key());
        }
        return ofOperator(expression);
    }

    private static List<XPath> ofOperator(XPath expression) {
        if (expression instanceof XPath.Combination both) {
            return List.of(both.left(), both.right());
        } else if (expression instanceof XPath.Or or) {
            return List.of(or.left(), or.right());
        } else if (expression instanceof XPath.And and) {
            return List.of(and.left(), and.right());
        } else if (expression instanceof XPath.GeneralComparison comparison) {
            return List.of(comparison.left(), comparison.right());
        } else if (expression instanceof XPath.ValueComparison comparison) {
            return List.of(comparison.left(), comparison.right());
        } else if (expression instanceof XPath.NodeComparison comparison) {
            return List.of(comparison.left(), comparison.right());
        } else if (expression instanceof XPath.Arithmetic arithmetic) {
            return List.of(arithmetic.left(), arithmetic.right());
        } else if (expression instanceof XPath.Concatenation concatenation) {
            return List.of(concatenation.left(), concatenation.right());
        } else if (expression instanceof XPath.Range range) {
            return List.of(range.from(), range.to());
        } else if (expression instanceof XPath.Unary unary) {
            return List.of(unary.operand());
        } else if (expression instanceof XPath.InstanceOf test) {
            return List.of(test.operand());
        } else if (expression instanceof XPath.Treat treat) {
            return List.of(treat.operand());
        } else if (expression instanceof XPath.Cast cast) {
            return List.of(cast.operand());
        } else if (expression instanceof XPath.Castable test) {
            return List.of(test.operand());
        }
        return List.of();
    }
}
