package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.NumberOf;
import dev.sinter.compiler.core.Term.SimpleContent;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.infer.Typing;

/**
 * Makes each value in the cheapest form that all its readers accept. A temporary tree that is only read as text is a
 * string; and a small integer that shares a variable with doubles is a double, so that the variable need not be boxed.
 */
final class ConvertEarly {
    private final Demands demands;
    private final Typing types;

    private ConvertEarly(Demands demands, Typing types) {
        this.demands = demands;
        this.types = types;
    }

    static Unit apply(Unit unit, Signatures signatures) {
        Demands demands = new Demands(unit, signatures);
        return unit.mapBodiesAtOnce(
                procedure -> new ConvertEarly(demands, signatures.typing(procedure)).converted(procedure.body()));
    }

    private Term converted(Term term) {
        int demand = demands.on(term);
        Term rebuilt = Operands.map(term, this::converted);
        if (rebuilt instanceof Document document && (demand & (Demands.ITSELF | Demands.TRUTH)) == 0) {
            Term string = new SimpleContent(term.at(), document.content(), null);
            return (demand & Demands.COMPARED) == 0 ? string : Primitive.UNTYPED.call(term.at(), string);
        }
        boolean widens =
                (demand & (Demands.AMONG_DOUBLES | Demands.ITSELF | Demands.TYPED_TEXT)) == Demands.AMONG_DOUBLES;
        return widens && types.of(term).equals(Type.INT) ? new NumberOf(term.at(), rebuilt) : rebuilt;
    }
}
