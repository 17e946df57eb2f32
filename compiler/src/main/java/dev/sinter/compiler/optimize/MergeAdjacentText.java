package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.infer.Typing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Neighbouring texts in the content of an element or a document would merge there, so literal ones merge at once. */
final class MergeAdjacentText implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Element.class, Document.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Element || term instanceof Document)) {
            return term;
        }
        return Operands.map(term, operand -> operand instanceof Items items ? merged(items) : operand);
    }

    private static Term merged(Items items) {
        List<Term> members = new ArrayList<>();
        String before = null;
        for (Term member : items.members()) {
            String literal =
                    member instanceof Text text && !text.unescaped() ? Terms.literalString(text.value()) : null;
            if (before != null && literal != null) {
                before += literal;
                members.set(members.size() - 1, new Text(member.at(), Terms.string(member.at(), before), false));
            } else {
                before = literal;
                members.add(member);
            }
        }
        return members.size() == items.members().size() ? items : Terms.items(items.at(), members);
    }
}
