package dev.sinter.compiler.syntax.xslt;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** One stylesheet module: standard, simplified or embedded (XSLT 3.0, 3.7, 3.8 and 3.12). */
public final class StylesheetModule {
    private final Markup.Element root;

    private StylesheetModule(Markup.Element root) {
        this.root = root;
    }

    /** Reads a module. Unless the fragment is empty, the module is the element with that identifier. */
    public static StylesheetModule read(Source source, String fragment, Resources resources) {
        Markup.Element outermost = ModuleReader.read(source, resources);
        Markup.Element root = fragment.isEmpty() ? outermost : identified(outermost, fragment);
        if (root == null) {
            throw new SinterException("XTSE0165", "no element has the id '" + fragment + "'", outermost.location());
        }
        if (root.is("stylesheet") || root.is("transform") || root.is("package")) {
            return new StylesheetModule(root);
        }
        if (root.isXslt()) {
            throw Grammar.misplaced(root, "as the outermost element");
        }
        return new StylesheetModule(unsimplified(root));
    }

    /** Whether the module says that it is written for a version of XSLT before 2.0. */
    public boolean predatesXslt2() {
        String version = Inherited.standard(root, "version");
        return version != null && AttributeRule.isDecimal(version) && Double.parseDouble(version) < 2;
    }

    public boolean isPackage() {
        return root.is("package");
    }

    /** Preprocesses and checks the outermost element. If it is excluded, it stays, without its children. */
    public SourceElement enter(Compilation compilation) {
        Inherited outer = Inherited.outermost(root.location(), compilation);
        Preprocessor preprocessor = compilation.preprocessor();
        Markup.Element element = preprocessor.unshadowed(
                preprocessor.includes(root, outer) ? root : root.withChildren(List.of()), outer);
        SourceElement entered = SourceElement.outermost(element, outer.enter(element));
        compilation.agreeOnAnnotations(entered.text("input-type-annotations"), entered.site());
        return entered;
    }

    /** Passes on a module's top-level XSLT elements, without those to be ignored and those that have mistakes. Each is preprocessed only after the one before it has been taken. */
    public static void forEachDeclaration(SourceElement outermost, Consumer<SourceElement> action) {
        Compilation compilation = outermost.inherited().compilation();
        for (Markup child : outermost.constructor()) {
            if (child instanceof Markup.Element element) {
                compilation.attempt(element, () -> declare(element, outermost, action));
            } else if (!child.isSpace()) {
                compilation
                        .errors()
                        .add(outermost
                                .site()
                                .at(child.location())
                                .error("XTSE0120", "text is not allowed between declarations"));
            }
        }
    }

    private static void declare(Markup.Element written, SourceElement outermost, Consumer<SourceElement> action) {
        Inherited outer = outermost.inherited().updated();
        boolean isKnown = written.isXslt()
                && (Grammar.isDeclaration(written.name().local())
                        || (written.is("expose") && outermost.kind().equals("package")));
        // A declaration of a later version of XSLT is ignored with all that it has (XSLT 3.0, 3.10).
        boolean isIgnored = written.isXslt() && !isKnown && outer.site().isForwardsCompatible();
        Markup.Element element =
                isIgnored ? null : outer.compilation().preprocessor().apply(written, outer);
        if (element == null) {
            return;
        }
        if (element.isXslt()) {
            Inherited inherited = outer.enter(element);
            if (isKnown) {
                action.accept(SourceElement.checked(element, inherited));
            } else if (!inherited.site().isForwardsCompatible() && !inherited.defersErrors()) {
                throw Grammar.misplaced(element, "at the top level");
            }
        } else if (element.name().uri().equals(ExsltFunctionParser.URI)
                && element.name().local().equals("function")) {
            // As in libxslt, the function's own namespace is not copied to the elements that it makes.
            Inherited inherited = outer.enter(element);
            Markup.Attribute name = element.attribute("", "name");
            Name expanded = name == null ? null : element.namespaces().expand(XmlChars.trim(name.value()), "");
            action.accept(
                    SourceElement.checked(element, expanded == null ? inherited : inherited.excluding(expanded.uri())));
        } else if (!element.name().hasUri()) {
            throw outer.site()
                    .at(element.location())
                    .error("XTSE0130", "the top-level element " + element.name() + " needs a namespace");
        }
    }

    /** The declarations in the {@code xsl:override}s of an {@code xsl:use-package}, each in a new scope. */
    public static List<SourceElement> overrides(SourceElement use, IntSupplier scopes) {
        List<SourceElement> overrides = new ArrayList<>();
        for (SourceElement override : use.parts("override")) {
            for (Markup part : override.parts()) {
                Markup.Element element = (Markup.Element) part;
                Inherited outer = override.inherited().at(override.site().inScope(scopes.getAsInt()));
                outer.compilation()
                        .attempt(element, () -> overrides.add(SourceElement.checked(element, outer.enter(element))));
            }
        }
        return overrides;
    }

    private static Markup.@Nullable Element identified(Markup.Element element, String id) {
        for (Markup.Attribute attribute : element.attributes()) {
            String name = attribute.name().lexical();
            if ((name.equals("id") || name.equals("xml:id"))
                    && XmlChars.trim(attribute.value()).equals(id)) {
                return element;
            }
        }
        for (Markup child : element.children()) {
            Markup.Element found = child instanceof Markup.Element inner ? identified(inner, id) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The standard module that a simplified one is short for. */
    private static Markup.Element unsimplified(Markup.Element literal) {
        String version = Inherited.standard(literal, "version");
        if (version == null) {
            String local = literal.name().local();
            String description = local.equals("stylesheet") || local.equals("transform")
                    ? literal.name().lexical() + " must be in the namespace " + Name.XSLT_URI
                    : "this is not a stylesheet: its outermost element is "
                            + literal.name().lexical() + ", which has no xsl:version attribute";
            throw new SinterException("XTSE0150", description, literal.location());
        }
        return around(around(literal, "template", "match", "/"), "stylesheet", "version", version);
    }

    private static Markup.Element around(Markup.Element child, String local, String attribute, String value) {
        Location location = child.location();
        return new Markup.Element(
                location,
                new Name("xsl", Name.XSLT_URI, local),
                child.namespaces(),
                child.baseUri(),
                List.of(new Markup.Attribute(location, Name.of(attribute), value, offset -> location)),
                List.of(child));
    }
}
