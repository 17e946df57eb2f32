package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.ParameterDocument;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.transform.Source;

/** What all the modules of one package are parsed with. */
public final class Compilation {
    private static final String MISSING = "FODC0002";

    private final boolean recovers;
    private final Resources resources;
    private final StaticErrors errors;
    private final Supplier<StaticScope> statics;
    private final int scope;
    private final Set<Name> extensionElements;
    private final Preprocessor preprocessor;
    private final Set<String> overlooked = new HashSet<>();
    private final Map<String, Site> annotations = new HashMap<>();

    /**
     * Starts a compilation.
     *
     * @param recovers whether the stylesheet as a whole behaves as XSLT 1.0 engines do
     * @param statics gives the static variables that have been declared so far
     * @param scope that of the package's sites
     * @param extensionElements the instructions of extension classes
     */
    public Compilation(
            boolean recovers,
            Resources resources,
            StaticErrors errors,
            Supplier<StaticScope> statics,
            int scope,
            Set<Name> extensionElements) {
        this.extensionElements = extensionElements;
        this.recovers = recovers;
        this.resources = resources;
        this.errors = errors;
        this.statics = statics;
        this.scope = scope;
        this.preprocessor = new Preprocessor(errors);
    }

    boolean recovers() {
        return recovers;
    }

    public StaticErrors errors() {
        return errors;
    }

    StaticScope statics() {
        return statics.get();
    }

    int scope() {
        return scope;
    }

    boolean hasExtension(Name element) {
        return extensionElements.contains(element);
    }

    /** Reports a mistake that XSLT 1.0 engines overlook. */
    void overlook(SinterException mistake) {
        if (overlooked.add(mistake.getMessage())) {
            resources.warn(mistake);
        }
    }

    Preprocessor preprocessor() {
        return preprocessor;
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
        if (name != null && !element.is("use-package")) {
            String lexical = XmlChars.trim(name.value());
            errors.excuse(lexical.substring(Math.max(lexical.lastIndexOf(':'), lexical.lastIndexOf('}')) + 1));
        } else if (element.is("import") || element.is("include") || element.is("use-package")) {
            errors.excuseAll();
        }
    }
}
