package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.Arithmetic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.ListType;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.SimpleType;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lowers the logical, comparison, arithmetic and type operators. */
final class Operators {
    private final Lowering lowering;

    Operators(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Null for an expression of another family. */
    @Nullable
    Term lower(XPath expression, Scope scope) {
        Site site = expression.site();
        Location at = site.location();
        Function<XPath, Term> of = operand -> lowering.expressions.lower(operand, scope);
        if (expression instanceof XPath.Or or) {
            return Terms.or(of.apply(or.left()), of.apply(or.right()));
        } else if (expression instanceof XPath.And and) {
            return Terms.and(of.apply(and.left()), of.apply(and.right()));
        } else if (expression instanceof XPath.GeneralComparison test) {
            return generalComparison(site, test.relation(), of.apply(test.left()), of.apply(test.right()));
        } else if (expression instanceof XPath.ValueComparison test) {
            UnaryOperator<Term> key = value -> Requirements.collationKey(value, site.defaultCollation(), site);
            return onAtomics(
                    test.relation().word(),
                    of.apply(test.left()),
                    of.apply(test.right()),
                    (left, right) -> new Compare(
                            at, Rules.VALUE, test.relation(), key.apply(left), key.apply(right), Namespaces.NONE));
        } else if (expression instanceof XPath.NodeComparison test) {
            return Terms.forEach(
                    node(of.apply(test.left())),
                    left -> Terms.forEach(
                            node(of.apply(test.right())), right -> Terms.compareNodes(test.relation(), left, right)));
        } else if (expression instanceof XPath.Arithmetic sum) {
            return arithmetic(site, sum.operator(), of.apply(sum.left()), of.apply(sum.right()));
        } else if (expression instanceof XPath.Unary unary) {
            return unary(site, unary.negates(), of.apply(unary.operand()));
        } else if (expression instanceof XPath.Concatenation join) {
            return concatenation(site, List.of(of.apply(join.left()), of.apply(join.right())));
        } else if (expression instanceof XPath.Range range) {
            return Primitive.RANGE.call(at, bound(site, of.apply(range.from())), bound(site, of.apply(range.to())));
        }
        return onType(expression, site, of);
    }

    private static Term generalComparison(Site site, Relation relation, Term left, Term right) {
        Location at = site.location();
        boolean compatible = site.isBackwardsCompatible();
        if (site.defaultCollation().equals(Site.CODEPOINT_COLLATION)) {
            return new Compare(
                    at,
                    compatible ? Rules.COMPATIBLE : Rules.GENERAL,
                    relation,
                    left,
                    right,
                    site.namespaces().with("", site.defaultElementUri()));
        }
        Term collation = Requirements.collation(Terms.string(at, site.defaultCollation()), site, "FOCH0002");
        return Primitive.COMPARE_COLLATED.call(
                at, collation, new Constant(at, relation), left, right, Terms.bool(at, compatible));
    }

    private static @Nullable Term onType(XPath expression, Site site, Function<XPath, Term> of) {
        Location at = site.location();
        if (expression instanceof XPath.InstanceOf test) {
            return isInstance(of.apply(test.operand()), Requirements.of(test.type()));
        } else if (expression instanceof XPath.Treat treat) {
            RequiredType type = Requirements.of(treat.type());
            return new Check(at, of.apply(treat.operand()), type, false, "XPDY0050", "the operand of 'treat as'");
        } else if (expression instanceof XPath.Cast cast) {
            return cast(site, of.apply(cast.operand()), cast.type(), cast.allowsEmpty());
        } else if (expression instanceof XPath.Castable test) {
            return Terms.let(
                    Terms.atomize(of.apply(test.operand())),
                    value -> new If(
                            at,
                            isInstance(value, Requirements.ITEM),
                            isCastable(site, value, test.type()),
                            Terms.and(Terms.bool(at, test.allowsEmpty()), Terms.not(new Exists(at, value)))));
        }
        return null;
    }

    static Term isInstance(Term value, RequiredType type) {
        return Primitive.IS_INSTANCE.call(value.at(), new Constant(value.at(), type), value);
    }

    private static Term isCastable(Site site, Term value, SimpleType type) {
        Location at = site.location();
        return type instanceof ListType
                ? Primitive.IS_CASTABLE_TO_LIST.call(at, value, new Constant(at, type))
                : Primitive.IS_CASTABLE.call(at, value, new Constant(at, type), namespacesOfCast(site));
    }

    static Term cast(Site site, Term operand, SimpleType type, boolean allowsEmpty) {
        Location at = site.location();
        RequiredType required = new RequiredType(AtomicType.ANY_ATOMIC, allowsEmpty ? 0 : 1, 1);
        Term checked = new Check(at, operand, required, true, "XPTY0004", "the operand of a cast to " + type);
        if (!(type instanceof AtomicType atomic)) {
            return Terms.forEach(checked, value -> Primitive.CAST_TO_LIST.call(at, value, new Constant(at, type)));
        }
        Routine cast = Primitive.CAST.routine().withResult(Type.covering(new RequiredType(atomic, 1, 1)));
        return Terms.forEach(
                checked, value -> new Call(at, cast, List.of(value, new Constant(at, type), namespacesOfCast(site))));
    }

    /** A name without a prefix is in the namespace of xpath-default-namespace, not in that of xmlns. */
    private static Term namespacesOfCast(Site site) {
        return new Constant(site.location(), site.namespaces().with("", site.defaultElementUri()));
    }

    /** As {@code fn:concat}. */
    Term concatenation(Site site, List<Term> operands) {
        return new Join(
                site.location(),
                operands.stream()
                        .map(operand -> lowering.string(
                                site,
                                atMostOne(
                                        site,
                                        site.isBackwardsCompatible() ? operand : Terms.atomizable(operand),
                                        "an operand of a concatenation")))
                        .toList());
    }

    /** For a consumer that takes the first item, which only compatibility mode allows of several. */
    static Term atMostOne(Site site, Term operand, String role) {
        return site.isBackwardsCompatible()
                ? operand
                : new Check(operand.at(), operand, Requirements.OPTIONAL_ITEM, false, "XPTY0004", role);
    }

    private static Term arithmetic(Site site, Operator operator, Term left, Term right) {
        Location at = site.location();
        return site.isBackwardsCompatible()
                ? new Calculate(
                        at,
                        operator,
                        Primitive.COMPATIBLE_OPERAND.call(at, left),
                        Primitive.COMPATIBLE_OPERAND.call(at, right))
                : onAtomics(operator.symbol(), left, right, (a, b) -> new Calculate(at, operator, a, b));
    }

    private static Term unary(Site site, boolean negates, Term operand) {
        Location at = site.location();
        if (site.isBackwardsCompatible()) {
            return arithmetic(site, Operator.TIMES, Terms.integer(at, negates ? -1 : 1), operand);
        }
        if (operand instanceof Literal literal && literal.value() instanceof Numeric number) {
            return new Literal(at, negates ? Arithmetic.negate(number) : number);
        }
        Primitive sign = negates ? Primitive.NEGATE : Primitive.PLUS;
        return Terms.forEach(atomic(negates ? "-" : "+", operand), value -> sign.call(at, value));
    }

    private static Term onAtomics(String symbol, Term left, Term right, BinaryOperator<Term> operation) {
        return Terms.forEach(
                atomic(symbol, left), a -> Terms.forEach(atomic(symbol, right), b -> operation.apply(a, b)));
    }

    private static Term atomic(String symbol, Term operand) {
        return new Check(
                operand.at(),
                operand,
                Requirements.OPTIONAL_ATOMIC,
                true,
                "XPTY0004",
                "an operand of '" + symbol + "'");
    }

    private static Term node(Term operand) {
        return new Check(
                operand.at(),
                operand,
                Requirements.OPTIONAL_NODE,
                false,
                "XPTY0004",
                "an operand of a node comparison");
    }

    private static Term bound(Site site, Term operand) {
        Term value = site.isBackwardsCompatible() ? new First(operand.at(), operand) : operand;
        return new Check(
                operand.at(),
                value,
                new RequiredType(AtomicType.INTEGER, 0, 1),
                true,
                "XPTY0004",
                "an operand of 'to'");
    }
}
