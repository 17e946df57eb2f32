package dev.sinter.compiler.syntax.xslt;

import dev.sinter.error.SinterException;
import java.util.ArrayList;
import java.util.List;

/** Mends the mistakes in an XSLT element that both the JDK's engine and libxslt let pass, each with a warning. */
final class Xslt1Repairs {
    private Xslt1Repairs() {}

    static Markup.Element apply(Markup.Element element, ElementRule rule, Inherited inherited) {
        List<Markup.Attribute> attributes = new ArrayList<>(element.attributes());
        attributes.removeIf(attribute -> hasUnknownWord(attribute, rule, inherited));
        List<Markup> children = new ArrayList<>(element.children());
        if (element.is("value-of") && element.attribute("", "select") != null && !children.isEmpty()) {
            warn(
                    inherited,
                    children.get(0),
                    "XTSE0870",
                    "the content of an xsl:value-of with a select attribute is ignored");
            children.clear();
        } else if (element.is("call-template") || element.is("apply-templates")) {
            for (Markup child : element.children()) {
                if (child instanceof Markup.Text && !child.isSpace()) {
                    warn(
                            inherited,
                            child,
                            "XTSE0010",
                            "text in " + element.name().lexical() + " is ignored");
                }
            }
            children.removeIf(Markup.Text.class::isInstance);
        }
        return new Markup.Element(
                element.location(), element.name(), element.namespaces(), element.baseUri(), attributes, children);
    }

    /** Such as {@code order="DESC"}. The attribute then has its default. */
    private static boolean hasUnknownWord(Markup.Attribute attribute, ElementRule element, Inherited inherited) {
        String name = attribute.name().clark();
        AttributeRule rule = element.ruleOf(name);
        if (rule == null
                || !List.of("order", "case-order", "data-type", "disable-output-escaping")
                        .contains(name)) {
            return false;
        }
        try {
            rule.check(attribute, inherited.site());
            return false;
        } catch (SinterException invalid) {
            inherited.compilation().overlook(invalid);
            return true;
        }
    }

    private static void warn(Inherited inherited, Markup place, String code, String description) {
        inherited.compilation().overlook(new SinterException(code, description, place.location()));
    }
}
