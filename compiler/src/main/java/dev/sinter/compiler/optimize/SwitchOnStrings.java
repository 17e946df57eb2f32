package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Precomputed;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Exists;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Try;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A chain of tests that compare one value with many literal strings becomes one look-up in a table: the branches of an
 * {@code xsl:choose}, the patterns of a mode, a list of codes. The value must be at most one item, and repeatable.
 */
final class SwitchOnStrings {
    /** A node's value is compared where it lies, which beats a table for fewer. */
    private static final int FEWEST_STRINGS = 8;

    private record Case(Term key, Object likeness, List<String> strings) {}

    private final Effects effects;
    private final Typing types;

    SwitchOnStrings(Effects effects, Typing types) {
        this.effects = effects;
        this.types = types;
    }

    /** From the top down, so that a chain is seen whole. */
    Term apply(Term term) {
        Location at = term.at();
        Term rest = term;
        Case first = null;
        Map<String, String> numbers = new HashMap<>();
        List<Term> arms = new ArrayList<>();
        while ((rest instanceof Exists || rest instanceof Compare ? Terms.truth(rest) : rest) instanceof If choice) {
            Case next = caseOf(choice.test());
            if (next == null || (first != null && !next.likeness.equals(first.likeness))) {
                break;
            }
            first = first == null ? next : first;
            arms.add(choice.then());
            next.strings.forEach(string -> numbers.putIfAbsent(string, Integer.toString(arms.size())));
            rest = choice.otherwise();
        }
        if (first == null || numbers.size() < FEWEST_STRINGS) {
            return Operands.map(term, this::apply);
        }
        arms.add(0, rest);
        Term table = new Constant(at, new Precomputed(Primitive.STRING_TABLE.routine(), List.of(Tables.of(numbers))));
        UnaryOperator<Term> numberOf = key -> Primitive.STRING_NUMBER.call(at, table, key);
        Term number = types.of(first.key).isOne() || !numbers.containsKey("")
                ? numberOf.apply(first.key)
                : Terms.let(
                        first.key, key -> new If(at, new Exists(at, key), numberOf.apply(key), Terms.integer(at, 0)));
        return Terms.let(
                number,
                chosen -> Terms.select(chosen, arms.stream().map(this::apply).toList()));
    }

    private @Nullable Case caseOf(Term test) {
        if (test instanceof Try attempt) {
            return Effects.cannotFail(attempt.test(), types) ? caseOf(attempt.test()) : null;
        } else if (test instanceof If or
                && Terms.isBoolean(or.then(), true)
                && !Terms.isBoolean(or.otherwise(), false)) {
            Case right = caseOf(or.otherwise());
            Case left = right == null ? null : caseOf(or.test());
            if (left == null || right == null || !left.likeness.equals(right.likeness)) {
                return null;
            }
            return new Case(
                    left.key,
                    left.likeness,
                    Stream.concat(left.strings.stream(), right.strings.stream()).toList());
        }
        TextEquality equality = TextEquality.of(test, types);
        if (equality == null) {
            return null;
        }
        Case found = caseOf(equality);
        return found != null ? found : caseOf(equality.swapped());
    }

    private @Nullable Case caseOf(TextEquality equality) {
        List<String> strings = literals(equality.right());
        Term key = equality.left();
        return strings != null && types.of(key).isAtMostOne() && Effects.all(key, effects::isRepeatable)
                ? new Case(key, Likeness.of(key, variable -> variable), strings)
                : null;
    }

    private static @Nullable List<String> literals(Term term) {
        if (term instanceof For loop && Terms.isRef(loop.body(), loop.focus().item())) {
            return literals(loop.input());
        }
        List<String> strings = new ArrayList<>();
        for (Term member : term instanceof Items items ? items.members() : List.of(term)) {
            String string = Terms.literalString(member);
            if (string == null) {
                return null;
            }
            strings.add(string);
        }
        return strings;
    }
}
