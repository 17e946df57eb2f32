package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.infer.Typing;
import java.util.Set;

/** A sequence takes in the members of the sequences within it, so that neighbours meet and empty ones go. */
final class FlattenItems implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Items.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (term instanceof Items items) {
            for (Term member : items.members()) {
                if (member instanceof Items) {
                    return Terms.items(items.at(), items.members());
                }
            }
        }
        return term;
    }
}
