package dev.sinter.compiler.core;

import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Attribute;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Copy;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.Filter;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Leaf;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Term.Withhold;
import dev.sinter.error.Location;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.StringValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds and recognizes the terms that are common, but have no form of their own. */
public final class Terms {
    private Terms() {}

    public static Term empty(Location at) {
        return new Items(at, List.of());
    }

    public static Term string(Location at, String value) {
        return new Literal(at, StringValue.of(value));
    }

    public static Term integer(Location at, long value) {
        return new Literal(at, IntegerValue.of(value));
    }

    public static Term bool(Location at, boolean value) {
        return new Literal(at, BooleanValue.of(value));
    }

    public static List<Term> refs(Location at, List<Variable> variables) {
        return variables.stream().<Term>map(variable -> new Ref(at, variable)).toList();
    }

    /** A sequence, without nesting. */
    public static Term items(Location at, List<Term> members) {
        List<Term> flat = new ArrayList<>();
        for (Term member : members) {
            if (member instanceof Items nested) {
                flat.addAll(nested.members());
            } else {
                flat.add(member);
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Items(at, flat);
    }

    /** The effective boolean value. */
    public static Term truth(Term test) {
        return new If(test.at(), test, bool(test.at(), true), bool(test.at(), false));
    }

    public static Term not(Term test) {
        return new If(test.at(), test, bool(test.at(), false), bool(test.at(), true));
    }

    public static Term and(Term left, Term right) {
        return isBoolean(left, true) ? truth(right) : new If(left.at(), left, truth(right), bool(left.at(), false));
    }

    public static Term or(Term left, Term right) {
        return isBoolean(left, false) ? truth(right) : new If(left.at(), left, bool(left.at(), true), truth(right));
    }

    public static Term compare(Relation relation, Term left, Term right) {
        return new Compare(left.at(), Rules.VALUE, relation, left, right, Namespaces.NONE);
    }

    /** Compares two nodes by document order. */
    public static Term compareNodes(Relation relation, Term left, Term right) {
        return compare(relation, Primitive.RANK.call(left.at(), left), Primitive.RANK.call(right.at(), right));
    }

    public static Term step(Term origin, Axis axis, NodeType test) {
        return new Step(origin.at(), origin, axis, List.of(test));
    }

    public static Term raise(Location at, String code, String description) {
        return Primitive.RAISE.call(at, string(at, code), string(at, description));
    }

    /** Binds a value for a body that is made from a reference to it. */
    public static Term let(Term value, UnaryOperator<Term> body) {
        Variable variable = new Variable("value");
        return new Let(value.at(), variable, value, body.apply(new Ref(value.at(), variable)));
    }

    public static Term forEach(Term input, UnaryOperator<Term> body) {
        Focus focus = Focus.itemOnly();
        return new For(input.at(), focus, input, body.apply(new Ref(input.at(), focus.item())));
    }

    public static Term filter(Term input, UnaryOperator<Term> test) {
        Focus focus = Focus.itemOnly();
        return new Filter(input.at(), focus, input, test.apply(new Ref(input.at(), focus.item())));
    }

    public static Term some(Term input, UnaryOperator<Term> test) {
        return new Exists(input.at(), filter(input, test));
    }

    public static Term atomize(Term input) {
        return forEach(atomizable(input), item -> new Atomize(item.at(), item));
    }

    /** The nodes and atomic values that atomizing a value starts from: its arrays are flattened. */
    public static Term atomizable(Term input) {
        return Primitive.ATOMIZABLE.call(input.at(), input);
    }

    /** Reads from a list of parameters one that is known to be in it. */
    public static Term present(Term list, Variable slot, int number) {
        return new ParameterOr(list.at(), list, slot, number, raise(list.at(), Fault.LIMIT, "a variable is lost"));
    }

    /** Chooses by a number from 0, in a balanced tree of tests. The number is read many times. */
    public static Term select(Term number, List<Term> choices) {
        return choices.isEmpty() ? empty(number.at()) : select(number, choices, 0, choices.size());
    }

    private static Term select(Term number, List<Term> choices, int from, int to) {
        if (to - from == 1) {
            return choices.get(from);
        }
        int middle = (from + to) / 2;
        return new If(
                number.at(),
                compare(Relation.LT, number, integer(number.at(), middle)),
                select(number, choices, from, middle),
                select(number, choices, middle, to));
    }

    /** Chooses by a string, which is read many times. */
    public static Term lookUp(Term key, Map<String, Term> choices, Term otherwise) {
        String literal = literalString(key);
        if (literal != null) {
            return choices.getOrDefault(literal, otherwise);
        }
        Term chain = otherwise;
        for (Map.Entry<String, Term> choice :
                new TreeMap<>(choices).descendingMap().entrySet()) {
            Term test = compare(Relation.EQ, key, string(key.at(), choice.getKey()));
            chain = new If(key.at(), test, choice.getValue(), chain);
        }
        return chain;
    }

    /** As {@link #lookUp}, with an error that says there is no such thing if no choice has the key. */
    public static Term lookUpOrRaise(Location at, Term key, Map<String, Term> choices, String code, String what) {
        Term message = new Join(at, List.of(string(at, "there is no " + what + " "), key));
        return lookUp(key, choices, Primitive.RAISE.call(at, string(at, code), message));
    }

    /** What a term was made from by {@link #atomize}, or else the term itself. */
    public static Term unatomized(Term term) {
        return term instanceof For loop
                        && loop.body() instanceof Atomize atomize
                        && isRef(atomize.item(), loop.focus().item())
                ? loop.input()
                : term;
    }

    public static boolean isEmpty(Term term) {
        return term instanceof Items items && items.members().isEmpty();
    }

    public static boolean isBoolean(Term term, boolean value) {
        return term instanceof Literal literal && literal.value() == BooleanValue.of(value);
    }

    public static boolean isRef(Term term, @Nullable Variable variable) {
        return term instanceof Ref ref && ref.variable() == variable;
    }

    /** The value of a literal {@code xs:string}, or else null. */
    public static @Nullable String literalString(Term term) {
        return term instanceof Literal literal && literal.value().type() == AtomicType.STRING
                ? literal.value().string()
                : null;
    }

    public static boolean isConstructor(Term term) {
        return term instanceof Element
                || term instanceof Text
                || term instanceof Attribute
                || term instanceof Leaf
                || term instanceof Withhold
                || term instanceof Copy
                || term instanceof DeepCopy;
    }
}
