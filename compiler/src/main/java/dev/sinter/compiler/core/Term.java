package dev.sinter.compiler.core;

import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.RequiredType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression of the core. Each variable is bound in one place, so no rewrite need fear a capture. */
public sealed interface Term {
    Location at();

    // Values and variables

    record Literal(Location at, Atomic value) implements Term {}

    /** A Java object that is no item, such as a name or a parsed picture. It is made once, when its class loads. */
    record Constant(Location at, Object value) implements Term {}

    /** The comma operator. */
    record Items(Location at, List<Term> members) implements Term {}

    record Ref(Location at, Variable variable) implements Term {}

    /** A global variable: the result of a procedure, computed on first use. */
    record Global(Location at, int index, String procedure) implements Term {}

    record Let(Location at, Variable variable, Term value, Term body) implements Term {}

    /** A value that is computed if a {@code Cell} does not have it yet, and then kept there. */
    record Cached(Location at, Term cell, Term value) implements Term {}

    /** Evaluates a term for its effect alone, and then the body. */
    record Do(Location at, Term effect, Term body) implements Term {}

    // Control

    /** Chooses by the effective boolean value. {@code and}, {@code or} and {@code not} are this too. */
    record If(Location at, Term test, Term then, Term otherwise) implements Term {}

    /** Chooses by a node's kind; or by its name, where an outer switch has settled the kind. The tests are disjoint. */
    record TypeSwitch(Location at, Term node, List<NodeType> tests, List<Term> arms, Term otherwise) implements Term {}

    /** The effective boolean value of a pattern's test, or false if that fails. */
    record Try(Location at, Term test) implements Term {}

    /** The value; or, if that fails, the handler's, in which the variable is the {@code Fault}. */
    record Recover(Location at, Term value, Variable fault, Term handler) implements Term {}

    record Call(Location at, Routine routine, List<Term> arguments) implements Term {}

    record Invoke(Location at, String procedure, List<Term> arguments) implements Term {}

    /** Adds to a list of template parameters. The slot stands for all parameters of one name, and has their type. */
    record WithParameter(Location at, Term list, Variable slot, int number, Term value) implements Term {}

    /** Reads from a list of template parameters. */
    record ParameterOr(Location at, Term list, Variable slot, int number, Term otherwise) implements Term {}

    // Sequences and paths

    record For(Location at, Focus focus, Term input, Term body) implements Term {}

    /** Keeps the items for which the effective boolean value of the test is true. */
    record Filter(Location at, Focus focus, Term input, Term test) implements Term {}

    /** The nodes on an axis of one node that pass any of the tests, in the order of the axis. */
    record Step(Location at, Term origin, Axis axis, List<NodeType> tests) implements Term {}

    /** A step down from a node of a streamed document, which reads on as far as it must. */
    record Pull(Location at, Term origin, Axis axis, List<NodeType> tests) implements Term {
        public Step asStep() {
            return new Step(at, origin, axis, tests);
        }
    }

    /** Sorts nodes and drops duplicates; other items stay as they are. */
    record DocumentOrder(Location at, Term input) implements Term {}

    record First(Location at, Term input) implements Term {}

    record Exists(Location at, Term input) implements Term {}

    record Count(Location at, Term input) implements Term {}

    // Checks, conversions and operators

    /**
     * Requires a type.
     *
     * @param converts whether the function conversion rules apply first
     * @param role names the value in an error's message
     */
    record Check(Location at, Term input, RequiredType type, boolean converts, String code, String role)
            implements Term {}

    /** The typed value of one node or atomic value. */
    record Atomize(Location at, Term item) implements Term {}

    /** The string of the first item, if any. With {@code plain}, numbers are written as in XPath 1.0. */
    record StringOf(Location at, Term input, boolean plain) implements Term {}

    /** The number of the first item, or NaN. */
    record NumberOf(Location at, Term input) implements Term {}

    /** Concatenates strings. */
    record Join(Location at, List<Term> parts) implements Term {}

    /** Simple content (XSLT 3.0, 5.7.2); without a separator, the string value of a document with this content. */
    record SimpleContent(
            Location at, Term content, @Nullable Term separator) implements Term {}

    /** An operator on two atomic values. */
    record Calculate(Location at, Operator operator, Term left, Term right) implements Term {}

    /** The namespaces serve where a general comparison casts an untyped value to {@code xs:QName}. */
    record Compare(Location at, Rules rules, Relation relation, Term left, Term right, Namespaces namespaces)
            implements Term {}

    /** Which comparison: of two atomic values, or a general one without or with XPath 1.0 compatibility. */
    enum Rules {
        VALUE,
        GENERAL,
        COMPATIBLE
    }

    // Constructors

    record Document(Location at, Term content, String baseUri) implements Term {}

    /** Writes the content to a final result, an {@code OpenResult}, and finishes that. Its own value is empty. */
    record Redirect(Location at, Term result, Term content) implements Term {}

    record Element(Location at, Term name, Namespaces namespaces, Term content) implements Term {}

    /** Stands first in the content of an element whose children do not inherit its namespaces. It makes nothing. */
    record Withhold(Location at) implements Term {}

    /** The items of the content, with this base URI for the new nodes among them. */
    record Collect(Location at, Term content, String baseUri) implements Term {}

    /** The name is a {@link Name}, and the value a string. */
    record Attribute(Location at, Term name, Term value) implements Term {}

    record Text(Location at, Term value, boolean unescaped) implements Term {}

    /** A comment, a processing instruction or a namespace node. The name and the value are strings. */
    record Leaf(Location at, int kind, Term name, Term value) implements Term {}

    /** A shallow copy of one node. The content is evaluated only for an element or a document. */
    record Copy(Location at, Term node, boolean withNamespaces, Term content) implements Term {}

    /** With {@code plain}, an atomic value becomes text, as it does in XSLT 1.0. A {@link Pull} of one node is copied as it is read. */
    record DeepCopy(Location at, Term input, boolean withNamespaces, boolean plain) implements Term {}
}
