package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.infer.Typing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A join takes in the parts of the joins within it, and joins neighbouring literals at once. */
final class FlattenJoin implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Join.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Join join)) {
            return term;
        }
        List<Term> parts = new ArrayList<>();
        for (Term part : join.parts()) {
            (part instanceof Join inner ? inner.parts() : List.of(part)).forEach(piece -> add(piece, parts));
        }
        if (parts.size() < 2) {
            return parts.isEmpty() ? Terms.string(term.at(), "") : parts.get(0);
        }
        boolean isFlat =
                parts.size() == join.parts().size() && join.parts().stream().noneMatch(Join.class::isInstance);
        return isFlat ? term : new Join(term.at(), parts);
    }

    private static void add(Term part, List<Term> parts) {
        String text = Terms.literalString(part);
        String before = parts.isEmpty() ? null : Terms.literalString(parts.get(parts.size() - 1));
        if (text != null && before != null) {
            parts.set(parts.size() - 1, Terms.string(part.at(), before + text));
        } else if (text == null || !text.isEmpty()) {
            parts.add(part);
        }
    }
}
