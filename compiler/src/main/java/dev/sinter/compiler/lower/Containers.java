package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import java.util.List;

/** Lowers what makes and reads maps and arrays. */
final class Containers {
    private final Lowering lowering;

    Containers(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(XPath expression, Scope scope) {
        Location at = expression.site().location();
        Expressions expressions = lowering.expressions;
        if (expression instanceof XPath.MapConstructor constructor) {
            Term map = Primitive.EMPTY_MAP.call(at);
            for (XPath.MapEntry entry : constructor.entries()) {
                map = with(map, expressions.lower(entry.key(), scope), expressions.lower(entry.value(), scope));
            }
            return map;
        } else if (expression instanceof XPath.SquareArray array) {
            return array(at, expressions.lower(array.members(), scope));
        } else if (expression instanceof XPath.CurlyArray array) {
            return Primitive.CURLY_ARRAY.call(at, expressions.lower(array.items(), scope));
        }
        XPath.Lookup lookup = (XPath.Lookup) expression;
        Term base = expressions.lower(lookup.base(), scope);
        return lookup.key() == null
                ? Primitive.LOOKUP_ALL.call(at, base)
                : Primitive.LOOKUP.call(at, base, expressions.lower(lookup.key(), scope));
    }

    static Term array(Location at, List<Term> members) {
        Term array = Primitive.EMPTY_ARRAY.call(at);
        for (Term member : members) {
            array = Primitive.APPEND_MEMBER.call(at, array, member);
        }
        return array;
    }

    static Term with(Term map, Term key, Term value) {
        return Primitive.ADD_ENTRY.call(key.at(), map, key, value, Terms.string(key.at(), "XTDE3365"));
    }

    Term map(Instruction.MapOf map, Scope scope) {
        Location at = map.site().location();
        return Primitive.MERGE_MAPS.call(at, lowering.instructions.lower(at, map.body(), scope));
    }

    Term entry(Instruction.MapEntry entry, Scope scope) {
        Location at = entry.site().location();
        return with(
                Primitive.EMPTY_MAP.call(at),
                lowering.expressions.lower(entry.key(), scope),
                lowering.instructions.lower(at, entry.value(), scope));
    }
}
