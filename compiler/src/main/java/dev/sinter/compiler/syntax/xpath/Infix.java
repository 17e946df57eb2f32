package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A binary operator: how tightly it binds, and the expression that it makes. */
record Infix(Level level, Maker maker) {
    /** Loosest first. XPath 3.1 has one level of comparisons; XPath 1.0 had these two. */
    enum Level {
        OR,
        AND,
        EQUALITY,
        ORDER,
        CONCATENATION,
        RANGE,
        ADDITIVE,
        MULTIPLICATIVE,
        UNION,
        INTERSECTION;

        boolean compares() {
            return this == EQUALITY || this == ORDER;
        }
    }

    interface Maker {
        XPath make(Site site, XPath left, XPath right);
    }

    private static final Map<String, Infix> BY_TEXT = table();

    static @Nullable Infix of(Token token) {
        return token.type() == Token.Type.STRING ? null : BY_TEXT.get(token.text());
    }

    private static Map<String, Infix> table() {
        Map<String, Infix> table = new HashMap<>();
        table.put("or", new Infix(Level.OR, XPath.Or::new));
        table.put("and", new Infix(Level.AND, XPath.And::new));
        for (Relation relation : Relation.values()) {
            Level level = relation.isEquality() ? Level.EQUALITY : Level.ORDER;
            table.put(
                    relation.symbol(),
                    new Infix(level, (site, left, right) -> new XPath.GeneralComparison(site, relation, left, right)));
            table.put(
                    relation.word(),
                    new Infix(level, (site, left, right) -> new XPath.ValueComparison(site, relation, left, right)));
        }
        table.put("is", nodeComparison(Relation.EQ));
        table.put("<<", nodeComparison(Relation.LT));
        table.put(">>", nodeComparison(Relation.GT));
        table.put("||", new Infix(Level.CONCATENATION, XPath.Concatenation::new));
        table.put("to", new Infix(Level.RANGE, XPath.Range::new));
        for (Operator operator : Operator.values()) {
            Level level =
                    operator == Operator.PLUS || operator == Operator.MINUS ? Level.ADDITIVE : Level.MULTIPLICATIVE;
            table.put(
                    operator.symbol(),
                    new Infix(level, (site, left, right) -> new XPath.Arithmetic(site, operator, left, right)));
        }
        table.put("|", combination(Level.UNION, XPath.Combiner.UNION));
        table.put("union", combination(Level.UNION, XPath.Combiner.UNION));
        table.put("intersect", combination(Level.INTERSECTION, XPath.Combiner.INTERSECT));
        table.put("except", combination(Level.INTERSECTION, XPath.Combiner.EXCEPT));
        return table;
    }

    private static Infix nodeComparison(Relation relation) {
        return new Infix(Level.ORDER, (site, left, right) -> new XPath.NodeComparison(site, relation, left, right));
    }

    private static Infix combination(Level level, XPath.Combiner combiner) {
        return new Infix(level, (site, left, right) -> new XPath.Combination(site, combiner, left, right));
    }
}
