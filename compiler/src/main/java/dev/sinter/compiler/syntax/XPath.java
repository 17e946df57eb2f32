package dev.sinter.compiler.syntax;

import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.SimpleType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An XPath 3.1 expression. {@code //}, {@code ..}, {@code @} and {@code =>} are spelled out, and a clause with several
 * variables is a nest of clauses with one. Binary operators nest to the left, and have the site of the operator.
 */
public sealed interface XPath {
    Site site();

    record Literal(Site site, Atomic value) implements XPath {}

    record VariableReference(Site site, Name name) implements XPath {}

    record ContextItem(Site site) implements XPath {}

    /** {@code ()} or {@code a, b}: never one operand. */
    record Comma(Site site, List<XPath> operands) implements XPath {}

    /** Kept because it is no part of a step: {@code (a)[1]} is a {@link Filter}, and {@code (/)} is no pattern root. */
    record Parenthesized(Site site, XPath operand) implements XPath {}

    /** An expression that raises a dynamic error: XSLT 1.0 lets a faulty one stand where it is never evaluated. */
    record Failure(Site site, String code, String description) implements XPath {}

    // Paths

    /** A leading {@code /}. */
    record Root(Site site) implements XPath {}

    /** {@code left/right}. */
    record Slash(Site site, XPath left, XPath right) implements XPath {}

    /** The predicates count positions along the axis. A name test has the axis's principal kind. */
    record Step(Site site, Axis axis, ItemTest test, List<XPath> predicates) implements XPath {}

    record Filter(Site site, XPath base, XPath predicate) implements XPath {}

    /** {@code left!right}. */
    record SimpleMap(Site site, XPath left, XPath right) implements XPath {}

    record Combination(Site site, Combiner combiner, XPath left, XPath right) implements XPath {}

    enum Combiner {
        UNION,
        INTERSECT,
        EXCEPT
    }

    // Operators

    record Or(Site site, XPath left, XPath right) implements XPath {}

    record And(Site site, XPath left, XPath right) implements XPath {}

    record GeneralComparison(Site site, Relation relation, XPath left, XPath right) implements XPath {}

    record ValueComparison(Site site, Relation relation, XPath left, XPath right) implements XPath {}

    /** {@code is}, {@code <<} and {@code >>} are {@code EQ}, {@code LT} and {@code GT}. */
    record NodeComparison(Site site, Relation relation, XPath left, XPath right) implements XPath {}

    record Arithmetic(Site site, Operator operator, XPath left, XPath right) implements XPath {}

    record Unary(Site site, boolean negates, XPath operand) implements XPath {}

    /** {@code left || right}. */
    record Concatenation(Site site, XPath left, XPath right) implements XPath {}

    record Range(Site site, XPath from, XPath to) implements XPath {}

    // Control

    record If(Site site, XPath condition, XPath then, XPath otherwise) implements XPath {}

    record For(Site site, Name variable, XPath input, XPath body) implements XPath {}

    record Let(Site site, Name variable, XPath value, XPath body) implements XPath {}

    record Quantified(Site site, boolean every, Name variable, XPath input, XPath condition) implements XPath {}

    // Types

    record InstanceOf(Site site, XPath operand, DeclaredType type) implements XPath {}

    record Treat(Site site, XPath operand, DeclaredType type) implements XPath {}

    record Cast(Site site, XPath operand, SimpleType type, boolean allowsEmpty) implements XPath {}

    record Castable(Site site, XPath operand, SimpleType type, boolean allowsEmpty) implements XPath {}

    // Functions

    /** A static call. With a {@link Placeholder} among its arguments, it is a partial application. */
    record FunctionCall(Site site, Name name, List<XPath> arguments) implements XPath {}

    record DynamicCall(Site site, XPath function, List<XPath> arguments) implements XPath {}

    /** The argument {@code ?}. */
    record Placeholder(Site site) implements XPath {}

    /** {@code name#arity}. */
    record FunctionReference(Site site, Name name, int arity) implements XPath {}

    record InlineFunction(Site site, List<Parameter> parameters, DeclaredType result, XPath body) implements XPath {}

    record Parameter(Name name, DeclaredType type) {}

    // Maps and arrays

    record MapConstructor(Site site, List<MapEntry> entries) implements XPath {}

    record MapEntry(XPath key, XPath value) {}

    /** {@code [a, b]}: a member for each operand. */
    record SquareArray(Site site, List<XPath> members) implements XPath {}

    /** <code>array { a }</code>: a member for each item. */
    record CurlyArray(Site site, XPath items) implements XPath {}

    /** {@code base?key}; the key is null for {@code *}. A unary lookup has the context item as its base. */
    record Lookup(Site site, XPath base, @Nullable XPath key) implements XPath {}
}
