package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Arithmetic;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.DurationValue;
import dev.sinter.runtime.value.FloatValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import org.jspecify.annotations.Nullable;

/** Aggregate functions (Functions and Operators 3.1, 14.4). */
public final class AggregateFunctions {
    private AggregateFunctions() {}

    /** Not an {@code xs:double} for certain: the sum of no nodes is the integer 0. */
    @Function("fn:sum($nodes as node()*) as xs:numeric")
    public static Item sumOfNodes(Sequence nodes) {
        int size = nodes.size();
        if (size == 0) {
            return IntegerValue.of(0);
        }
        double sum = -0.0;
        for (int i = 0; i < size; i++) {
            Tree tree = Nodes.treeAt(nodes, i);
            int node = Nodes.indexAt(nodes, i);
            double value = tree.number(node);
            int kind = tree.kind(node);
            boolean usual = !Double.isNaN(value) && (kind <= Kind.TEXT || kind == Kind.ATTRIBUTE);
            sum += usual ? value : numeric("sum", tree.atomize(node)).number();
        }
        return DoubleValue.of(sum);
    }

    @Function("fn:sum($values as xs:anyAtomicType*) as xs:anyAtomicType")
    public static Item sum(Sequence values) {
        return values.size() == 0 ? IntegerValue.of(0) : total("sum", values);
    }

    @Function("fn:sum($values as xs:anyAtomicType*, $zero as xs:anyAtomicType?) as xs:anyAtomicType?")
    public static @Nullable Item sum(Sequence values, @Nullable Item zero) {
        return values.size() == 0 ? zero : total("sum", values);
    }

    @Function("fn:avg($values as xs:anyAtomicType*) as xs:anyAtomicType?")
    public static @Nullable Item avg(Sequence values) {
        return values.size() == 0
                ? null
                : Arithmetic.apply(Operator.DIV, total("avg", values), IntegerValue.of(values.size()));
    }

    private static Atomic total(String function, Sequence values) {
        Atomic first = values.get(0).atomize();
        if (first instanceof DurationValue duration && duration.isTotallyOrdered()) {
            return totalDuration(function, duration, values);
        }
        Atomic total = numeric(function, first);
        for (int i = 1; i < values.size(); i++) {
            total = Arithmetic.apply(
                    Operator.PLUS, total, numeric(function, values.get(i).atomize()));
        }
        return total;
    }

    private static Atomic totalDuration(String function, DurationValue first, Sequence values) {
        Atomic total = first;
        for (int i = 1; i < values.size(); i++) {
            Atomic value = values.get(i).atomize();
            if (value.type() != first.type()) {
                throw new Fault("FORG0006", function + "() cannot add an " + value.type() + " to an " + first.type());
            }
            total = Arithmetic.apply(Operator.PLUS, total, value);
        }
        return total;
    }

    private static Atomic numeric(String function, Atomic value) {
        Atomic typed = typed(value);
        if (typed instanceof Numeric) {
            return typed;
        }
        throw new Fault("FORG0006", function + "() needs numbers, but has an " + value.type());
    }

    private static Atomic typed(Atomic value) {
        return value.type() == AtomicType.UNTYPED_ATOMIC ? DoubleValue.of(Casts.toDouble(value.string())) : value;
    }

    @Function("fn:max($values as xs:anyAtomicType*) as xs:anyAtomicType?")
    public static @Nullable Item max(StaticContext context, Sequence values) {
        return max(context, values, context.defaultCollation());
    }

    @Function("fn:max($values as xs:anyAtomicType*, $collation as xs:string) as xs:anyAtomicType?")
    public static @Nullable Item max(StaticContext context, Sequence values, String collation) {
        return extreme(values, Relation.GT, context.collation(collation));
    }

    @Function("fn:min($values as xs:anyAtomicType*) as xs:anyAtomicType?")
    public static @Nullable Item min(StaticContext context, Sequence values) {
        return min(context, values, context.defaultCollation());
    }

    @Function("fn:min($values as xs:anyAtomicType*, $collation as xs:string) as xs:anyAtomicType?")
    public static @Nullable Item min(StaticContext context, Sequence values, String collation) {
        return extreme(values, Relation.LT, context.collation(collation));
    }

    private static @Nullable Item extreme(Sequence values, Relation beats, Collation collation) {
        if (values.size() == 0) {
            return null;
        }
        Atomic best = typed(values.get(0).atomize());
        for (int i = 0; i < values.size(); i++) {
            Atomic value = typed(values.get(i).atomize());
            if (!Comparisons.areOrdered(best, value)) {
                throw new Fault("FORG0006", "an " + best.type() + " and an " + value.type() + " have no order");
            }
            boolean wins = value instanceof StringValue
                    ? beats.holds(collation.compare(value.string(), best.string()))
                    : value.isNaN() || Comparisons.value(beats, value, best);
            best = wins ? promoted(value, best) : promoted(best, value);
        }
        return best;
    }

    /** A value in the type that it is compared with another in. */
    private static Atomic promoted(Atomic value, Atomic other) {
        if (other instanceof DoubleValue || (other instanceof FloatValue && !(value instanceof DoubleValue))) {
            return Casts.cast(value, other.type(), Namespaces.NONE);
        }
        return value.type() == AtomicType.ANY_URI && other.type() != AtomicType.ANY_URI
                ? StringValue.of(value.string())
                : value;
    }
}
