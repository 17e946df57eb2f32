package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xpath.XPathParser;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.ParameterDocument;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.transform.Source;

/** What all the modules of one stylesheet are parsed with. */
public final class Compilation {
    private static final String MISSING = "FODC0002";

    private final boolean recovers;
    private final Resources resources;
    private final StaticErrors errors;
    private final Predicate<XPath> conditions;

    /** By text and static context, since a stylesheet tends to repeat a few conditions. */
    private final Map<List<Object>, Boolean> decided = new HashMap<>();

    private final Map<String, Site> annotations = new HashMap<>();

    /**
     * Starts a compilation.
     *
     * @param recovers whether the stylesheet as a whole behaves as XSLT 1.0 engines do
     * @param conditions gives the effective boolean value of a static expression (XSLT 3.0, 9.7)
     */
    public Compilation(boolean recovers, Resources resources, StaticErrors errors, Predicate<XPath> conditions) {
        this.recovers = recovers;
        this.resources = resources;
        this.errors = errors;
        this.conditions = conditions;
    }

    boolean recovers() {
        return recovers;
    }

    public StaticErrors errors() {
        return errors;
    }

    /** The element without the children that {@code use-when} excludes (XSLT 3.0, 3.13.1). */
    Markup.Element withoutExcluded(Markup.Element parent, Site site) {
        List<Markup> kept = new ArrayList<>();
        for (Markup child : parent.children()) {
            int last = kept.size() - 1;
            if (child instanceof Markup.Text text && last >= 0 && kept.get(last) instanceof Markup.Text before) {
                kept.set(last, new Markup.Text(before.location(), before.text() + text.text()));
            } else if (!(child instanceof Markup.Element element)
                    || isIgnored(element, parent, site)
                    || includes(element, site)) {
                kept.add(child);
            }
        }
        return kept.size() == parent.children().size() ? parent : parent.withChildren(kept);
    }

    /** A declaration of a later version of XSLT is ignored with all that it has (XSLT 3.0, 3.10). */
    private static boolean isIgnored(Markup.Element element, Markup.Element parent, Site site) {
        return site.isForwardsCompatible()
                && (parent.is("stylesheet") || parent.is("transform"))
                && element.isXslt()
                && !Grammar.isDeclaration(element.name().local());
    }

    /** Notes what a module says of type annotations, which must not contradict another module (XSLT 3.0, 4.4.1). */
    void agreeOnAnnotations(String treatment, Site site) {
        if (treatment.equals("strip") || treatment.equals("preserve")) {
            annotations.putIfAbsent(treatment, site);
            Site other = annotations.get(treatment.equals("strip") ? "preserve" : "strip");
            if (other != null) {
                errors.add(site.error("XTSE0265", "input-type-annotations says the opposite at " + other.location()));
            }
        }
    }

    /** Puts the parameters of a parameter document over the given ones. One that cannot be found is ignored. */
    void readParameters(String reference, Site site, Map<String, String> properties) {
        try {
            Source source = resources.resolve(reference, site.baseUri(), MISSING);
            ParameterDocument.apply(resources.parse(source, new Forest(Vocabulary.NONE, SpaceRules.NONE)), properties);
        } catch (Fault fault) {
            if (!fault.code().equals(MISSING)) {
                throw site.error(fault.code(), fault.description());
            }
        }
    }

    /** An element whose condition has a mistake is left out. */
    boolean includes(Markup.Element element, Site outer) {
        Markup.Attribute condition = element.attribute(element.isXslt() ? "" : Name.XSLT_URI, "use-when");
        if (condition == null) {
            return true;
        }
        String elementUri = Objects.requireNonNullElse(
                Inherited.standard(element, "xpath-default-namespace"), outer.defaultElementUri());
        Site site = new Site(
                condition.location(),
                element.namespaces(),
                element.baseUri(),
                3.0,
                Site.CODEPOINT_COLLATION,
                elementUri);
        try {
            return decided.computeIfAbsent(
                    List.of(condition.value(), site.namespaces(), site.baseUri(), elementUri),
                    first -> conditions.test(
                            XPathParser.parse(new Snippet(condition.value(), site, condition.places(), false))));
        } catch (SinterException error) {
            errors.add(error);
            errors.excuseAll();
            return false;
        }
    }

    /** As {@link #attempt(Markup, Runnable)}. */
    public void attempt(SourceElement element, Runnable step) {
        attempt(element.markup(), step);
    }

    /** Runs the step that parses an element. If that fails, what refers to the element is no further mistake. */
    void attempt(Markup markup, Runnable step) {
        if (errors.attempt(step) || !(markup instanceof Markup.Element element) || !element.isXslt()) {
            return;
        }
        Markup.Attribute name = element.attribute("", "name");
        if (name != null) {
            String lexical = XmlChars.trim(name.value());
            errors.excuse(lexical.substring(Math.max(lexical.lastIndexOf(':'), lexical.lastIndexOf('}')) + 1));
        } else if (element.is("import") || element.is("include") || element.is("use-package")) {
            errors.excuseAll();
        }
    }
}
