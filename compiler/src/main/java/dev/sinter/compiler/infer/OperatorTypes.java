package dev.sinter.compiler.infer;

import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Operator;

/** The result types of checks, atomization and arithmetic. */
final class OperatorTypes {
    private OperatorTypes() {}

    static int atomized(int kinds) {
        int untyped = (kinds & Type.UNTYPED_NODES) != 0 ? Type.UNTYPED : 0;
        int strings = (kinds & Type.NODES & ~Type.UNTYPED_NODES) != 0 ? Type.STRINGS : 0;
        return (kinds & Type.ATOMICS) | untyped | strings;
    }

    static Type checked(Check check, Type input) {
        Type required = Type.covering(check.type());
        int kinds = input.kinds();
        if (check.converts() && check.type().item() instanceof FunctionType && input.mayHave(Type.FUNCTIONS)) {
            kinds |= Type.OTHER_FUNCTIONS;
        } else if (check.converts() && check.type().item() instanceof AtomicType wanted) {
            if (input.mayHave(Type.ARRAYS)) {
                return required;
            }
            kinds = atomized(kinds);
            if ((kinds & ~Type.within(check.type()).kinds()) != 0) {
                kinds |= promoted(wanted, required);
            }
        }
        return new Type(kinds & required.kinds(), input.counts() & required.counts(), input.order(), null);
    }

    /** The kinds that a cast or a promotion to a type can give. */
    private static int promoted(AtomicType wanted, Type required) {
        return wanted == AtomicType.NUMERIC
                ? Type.DOUBLES
                : wanted == AtomicType.STRING ? Type.STRINGS : required.kinds();
    }

    static Type calculated(Operator operator, Type left, Type right) {
        if (left.kinds() == 0 || right.kinds() == 0) {
            return Type.NEVER;
        }
        Type both = left.union(right);
        boolean whole = operator == Operator.IDIV || operator == Operator.MOD;
        if (operator != Operator.DIV && both.isOnly(whole ? Type.INTS | Type.LONGS : Type.INTS)) {
            return Type.one(Type.INTS | Type.LONGS);
        }
        if (operator == Operator.IDIV || (operator != Operator.DIV && both.isOnly(Type.INTEGERS))) {
            return Type.one(Type.INTEGERS);
        }
        if (both.mayHave(Type.OTHERS)) {
            return Type.one(Type.NUMBERS | Type.OTHERS);
        }
        boolean inDoubles = left.isOnly(Type.DOUBLES | Type.UNTYPED) || right.isOnly(Type.DOUBLES | Type.UNTYPED);
        return inDoubles ? Type.DOUBLE : Type.one(Type.NUMBERS);
    }
}
