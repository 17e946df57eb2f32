package dev.sinter.compiler.optimize;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.SimpleContent;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.infer.Typing;
import dev.sinter.error.Location;
import java.util.List;
import java.util.Set;

/**
 * In the content of an element, items that are joined without a separator are written one by one, as their texts merge
 * there anyway.
 */
final class JoinToPushes implements Rewrite {
    @Override
    public Set<Class<? extends Term>> forms() {
        return Set.of(Element.class);
    }

    @Override
    public Term apply(Term term, Typing types) {
        if (!(term instanceof Element element)) {
            return term;
        }
        Term content = pushed(element.content(), types);
        return content == element.content()
                ? term
                : new Element(term.at(), element.name(), element.namespaces(), content);
    }

    private static Term pushed(Term term, Typing types) {
        if (term instanceof Items) {
            return Operands.map(term, member -> pushed(member, types));
        }
        if (!(term instanceof Text text
                && !text.unescaped()
                && text.value() instanceof SimpleContent join
                && join.separator() != null
                && "".equals(Terms.literalString(join.separator()))
                && types.of(join.content()).isOnly(Type.NODES | Type.ATOMICS)
                && !Operands.any(join.content(), Terms::isConstructor))) {
            return term;
        }
        Location at = term.at();
        Term pushes = Terms.forEach(join.content(), item -> new Text(at, new StringOf(at, item, false), false));
        // Even an empty text keeps a space from coming between the values on its two sides.
        return new Items(at, List.of(pushes, new Text(at, Terms.string(at, ""), false)));
    }
}
