package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.SimpleContent;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import java.util.Set;

/** Simple content that is made of text alone, or of one item, is computed as a string, without an output. */
final class ContentAsString implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(SimpleContent.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof SimpleContent simple)) {
            return term;
        }
        Term content = simple.content();
        if (isText(content)) {
            return string(content);
        }
        boolean isOneValue =
                simple.separator() != null && types.of(content).isWithin(Type.optional(Type.NODES | Type.ATOMICS));
        return isOneValue && !Terms.isConstructor(content) ? new StringOf(term.at(), content, false) : term;
    }

    private static boolean isText(Term term) {
        if (term instanceof Items items) {
            return items.members().stream().allMatch(ContentAsString::isText);
        } else if (term instanceof If choice) {
            return isText(choice.then()) && isText(choice.otherwise());
        }
        return term instanceof Text || (term instanceof Let let && isText(let.body()));
    }

    private static Term string(Term term) {
        if (term instanceof Items items) {
            return new Join(
                    term.at(),
                    items.members().stream().map(ContentAsString::string).toList());
        } else if (term instanceof If choice) {
            return new If(term.at(), choice.test(), string(choice.then()), string(choice.otherwise()));
        } else if (term instanceof Let let) {
            return new Let(term.at(), let.variable(), let.value(), string(let.body()));
        }
        return ((Text) term).value();
    }
}
