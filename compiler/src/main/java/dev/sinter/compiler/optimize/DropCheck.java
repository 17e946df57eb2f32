package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.ItemType;
import java.util.Set;

/** Drops a check that cannot fail, and replaces the conversion of untyped values by the one cast that it makes. */
final class DropCheck implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Check.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Check check)) {
            return term;
        }
        Type input = types.of(check.input());
        Type allowed = Type.within(check.type());
        if (input.isWithin(allowed)) {
            return check.input();
        }
        if (check.converts() && check.type().item() instanceof AtomicType) {
            Term values = textAsValue(check.input());
            if (values != check.input()) {
                return Operands.map(check, operand -> values);
            }
        }
        if (!check.converts() || !input.isWithin(allowed.withKinds(Type.NODES | Type.ATOMICS))) {
            return term;
        }
        ItemType wanted = check.type().item();
        if (wanted == AtomicType.ANY_ATOMIC) {
            return Terms.atomize(check.input());
        } else if (wanted == AtomicType.STRING && input.isOnly(Type.NODES | Type.STRINGS | Type.UNTYPED | Type.URIS)) {
            return Terms.forEach(check.input(), item -> new StringOf(item.at(), item, false));
        } else if (wanted == AtomicType.DOUBLE && input.isOnly(Type.NUMBERS)) {
            return Terms.forEach(check.input(), item -> new NumberOf(item.at(), item));
        }
        return term;
    }

    /** A text node that is made only to be atomized need not be made. */
    private static Term textAsValue(Term term) {
        if (term instanceof If || term instanceof Let) {
            Term first = Operands.of(term).get(0);
            return Operands.map(term, operand -> operand == first ? operand : textAsValue(operand));
        }
        return term instanceof Text text ? Primitive.UNTYPED.call(text.at(), text.value()) : term;
    }
}
