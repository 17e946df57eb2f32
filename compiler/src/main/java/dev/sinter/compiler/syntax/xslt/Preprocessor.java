package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xpath.ValueTemplateParser;
import dev.sinter.compiler.syntax.xpath.XPathParser;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies {@code use-when} and shadow attributes (XSLT 3.0, 3.13). */
final class Preprocessor {
    private static final String USE_WHEN = "use-when";

    private final StaticErrors errors;

    /** By text and static context, since a stylesheet tends to repeat a few expressions. */
    private final Map<List<Object>, Boolean> conditions = new HashMap<>();

    private final Map<List<Object>, String> values = new HashMap<>();

    Preprocessor(StaticErrors errors) {
        this.errors = errors;
    }

    /** The element with its children preprocessed. */
    Markup.Element children(Markup.Element parent, Inherited inherited) {
        List<Markup> kept = new ArrayList<>();
        for (Markup child : parent.children()) {
            int last = kept.size() - 1;
            if (child instanceof Markup.Element element) {
                Markup.Element included = apply(element, inherited);
                if (included != null) {
                    kept.add(included);
                }
            } else if (child instanceof Markup.Text text && last >= 0 && kept.get(last) instanceof Markup.Text before) {
                kept.set(last, new Markup.Text(before.location(), before.text() + text.text()));
            } else {
                kept.add(child);
            }
        }
        return parent.withChildren(kept);
    }

    /** The element without shadow attributes. Null if it is excluded, or if a static expression on it has a mistake. */
    Markup.@Nullable Element apply(Markup.Element element, Inherited outer) {
        try {
            return includes(element, outer) ? unshadowed(element, outer) : null;
        } catch (SinterException error) {
            errors.add(error);
            errors.excuseAll();
            return null;
        }
    }

    boolean includes(Markup.Element element, Inherited outer) {
        Markup.Attribute shadow = element.isXslt() ? element.attribute("", "_" + USE_WHEN) : null;
        Markup.Attribute condition = shadow != null
                ? computed(shadow, element, outer)
                : element.attribute(element.isXslt() ? "" : Name.XSLT_URI, USE_WHEN);
        if (condition == null) {
            return true;
        }
        Snippet snippet = snippet(condition, element, outer);
        return conditions.computeIfAbsent(
                key(snippet, outer), first -> outer.statics().isTrue(XPathParser.parse(snippet)));
    }

    Markup.Element unshadowed(Markup.Element element, Inherited outer) {
        Markup.Element result = element;
        for (Markup.Attribute attribute : element.attributes()) {
            if (isShadow(attribute.name(), element)) {
                result = result.replacing(attribute, computed(attribute, element, outer));
            }
        }
        return result;
    }

    private static boolean isShadow(Name attribute, Markup.Element element) {
        if (!attribute.local().startsWith("_") || attribute.hasUri() || !element.isXslt()) {
            return false;
        }
        ElementRule rule = Grammar.rule(element.name().local());
        return rule != null && rule.ruleOf(attribute.local().substring(1)) != null;
    }

    private Markup.Attribute computed(Markup.Attribute shadow, Markup.Element element, Inherited outer) {
        Snippet snippet = snippet(shadow, element, outer);
        String value = values.computeIfAbsent(
                key(snippet, outer), first -> outer.statics().textOf(ValueTemplateParser.parse(snippet)));
        Location location = shadow.location();
        return new Markup.Attribute(location, Name.of(shadow.name().local().substring(1)), value, offset -> location);
    }

    private static Snippet snippet(Markup.Attribute attribute, Markup.Element element, Inherited outer) {
        String elementUri = Objects.requireNonNullElse(
                Inherited.standard(element, "xpath-default-namespace"),
                outer.site().defaultElementUri());
        Site site = Site.plain(attribute.location(), element.namespaces(), element.baseUri(), elementUri);
        return new Snippet(attribute.value(), site, attribute.places(), false);
    }

    private static List<Object> key(Snippet snippet, Inherited outer) {
        Site site = snippet.site();
        return List.of(snippet.text(), site.namespaces(), site.baseUri(), site.defaultElementUri(), outer.statics());
    }
}
