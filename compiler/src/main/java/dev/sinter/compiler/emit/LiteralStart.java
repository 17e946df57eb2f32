package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Attribute;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Terms;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The start tag of an element as far as it is constant, and the content that follows. */
record LiteralStart(Constants.StartTagOf tag, List<Term> rest) {
    /** Null if the name is computed. */
    static @Nullable LiteralStart of(Element element) {
        Name name = constantName(element.name());
        if (name == null) {
            return null;
        }
        Namespaces namespaces = element.namespaces();

        List<Term> content = element.content() instanceof Items items ? items.members() : List.of(element.content());
        Map<Name, String> attributes = new LinkedHashMap<>();
        for (Term member : content) {
            if (!(member instanceof Attribute attribute) || !addIfLiteral(attribute, namespaces, attributes)) {
                break;
            }
        }
        Constants.StartTagOf tag = new Constants.StartTagOf(
                Constants.Spelling.of(name),
                namespaces,
                attributes.keySet().stream().map(Constants.Spelling::of).toList(),
                List.copyOf(attributes.values()));
        return new LiteralStart(tag, content.subList(attributes.size(), content.size()));
    }

    private static boolean addIfLiteral(Attribute attribute, Namespaces namespaces, Map<Name, String> attributes) {
        Name name = constantName(attribute.name());
        String value = Terms.literalString(attribute.value());
        return name != null
                && value != null
                && (name.uri().isEmpty() || (!name.prefix().isEmpty() && namespaces.binds(name)))
                && attributes.putIfAbsent(name, value) == null;
    }

    private static @Nullable Name constantName(Term term) {
        return term instanceof Constant constant && constant.value() instanceof Name name ? name : null;
    }
}
