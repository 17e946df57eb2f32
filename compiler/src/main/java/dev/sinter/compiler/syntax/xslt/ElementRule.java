package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element in the {@link Grammar}, which explains the notation.
 *
 * @param conflictCode the error for having both {@code select} and a sequence constructor; empty if that is allowed
 */
record ElementRule(
        Map<String, AttributeRule> attributes, List<Group> groups, boolean hasConstructor, String conflictCode) {
    private static final String TEXT = "#text";

    record Group(List<String> names, boolean isRequired, boolean repeats) {
        boolean admits(Markup child) {
            return child instanceof Markup.Element element
                    ? element.isXslt() && names.contains(element.name().local())
                    : names.contains(TEXT);
        }
    }

    /** An element's children: those that its groups took, and its sequence constructor. */
    record Children(List<Markup> parts, List<Markup> constructor) {}

    static ElementRule parse(String attributes, String content) {
        List<Group> groups = new ArrayList<>();
        for (String group : SourceElement.tokens(content)) {
            if (!group.startsWith("...")) {
                String names = group.substring(0, group.length() - 1).replace('|', ' ');
                groups.add(new Group(SourceElement.tokens(names), group.endsWith("+"), !group.endsWith("?")));
            }
        }
        int slash = content.indexOf('/');
        return new ElementRule(
                AttributeRule.parseAll(attributes),
                groups,
                content.contains("..."),
                slash < 0 ? "" : content.substring(slash + 1));
    }

    /** An attribute that does not exist is only noted, unless it may be a required one misspelt. In XSLT 1.0 it is a warning. */
    void checkAttributes(Markup.Element element, Inherited inherited) {
        Site site = inherited.site();
        SinterException unknown = null;
        for (Markup.Attribute attribute : element.attributes()) {
            Name name = attribute.name();
            AttributeRule rule = ruleOf(name.clark());
            if (rule != null) {
                rule.check(attribute, site);
            } else if ((name.uri().isEmpty() || name.uri().equals(Name.XSLT_URI)) && !site.isForwardsCompatible()) {
                unknown = site.at(attribute.location())
                        .error(
                                "XTSE0090",
                                element.name().lexical() + " has no attribute " + name
                                        + Spelling.suggest(name.lexical(), attributes.keySet()));
                if (!inherited.isLenient()) {
                    inherited.compilation().errors().add(unknown);
                } else if (!inherited.defersErrors()) {
                    inherited.compilation().overlook(unknown);
                }
            }
        }
        for (Map.Entry<String, AttributeRule> rule : attributes.entrySet()) {
            if (rule.getValue().isRequired() && element.attribute("", rule.getKey()) == null) {
                throw unknown != null
                        ? unknown
                        : site.error("XTSE0010", element.name().lexical() + " needs the attribute " + rule.getKey());
            }
        }
    }

    @Nullable
    AttributeRule ruleOf(String attribute) {
        return attributes.getOrDefault(attribute, Grammar.STANDARD_ATTRIBUTES.get(attribute));
    }

    Children checkChildren(Markup.Element element, Site site) {
        List<Markup> children = element.children();
        List<Markup> parts = new ArrayList<>();
        int at = 0;
        for (Group group : groups) {
            int before = parts.size();
            while (group.repeats || parts.size() == before) {
                // Even preserved space goes from before a part (XSLT 3.0, 4.3, steps 4 and 5).
                int next = isSpaceAt(children, at) && !group.names.contains(TEXT) ? at + 1 : at;
                if (next == children.size() || !group.admits(children.get(next))) {
                    break;
                }
                parts.add(children.get(next));
                at = next + 1;
            }
            if (group.isRequired && parts.size() == before) {
                throw site.error(
                        "XTSE0010", element.name().lexical() + " must start with an xsl:" + group.names.get(0));
            }
        }
        if (!hasConstructor) {
            int next = isSpaceAt(children, at) && !groups.isEmpty() ? at + 1 : at;
            if (next < children.size()) {
                throw stray(children.get(next), element, site);
            }
            return new Children(parts, List.of());
        }
        List<Markup> constructor = children.subList(at, children.size());
        if (!conflictCode.isEmpty() && element.attribute("", "select") != null) {
            for (Markup child : constructor) {
                if (!(child instanceof Markup.Element inner && inner.is("fallback"))) {
                    throw site.error(
                            conflictCode,
                            element.name().lexical() + " cannot have both a select attribute and content");
                }
            }
        }
        return new Children(parts, constructor);
    }

    private SinterException stray(Markup child, Markup.Element parent, Site site) {
        String name = parent.name().lexical();
        if (groups.isEmpty()) {
            return site.error("XTSE0260", name + " must be empty");
        }
        return child instanceof Markup.Element element
                ? Grammar.misplaced(element, "here in " + name)
                : site.at(child.location()).error("XTSE0010", "text is not allowed in " + name);
    }

    private static boolean isSpaceAt(List<Markup> children, int index) {
        return index < children.size() && children.get(index) instanceof Markup.Text text && text.isSpace();
    }
}
