package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.xslt.Compilation;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import dev.sinter.compiler.syntax.xslt.StylesheetModule;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.transform.Source;

/** Follows {@code xsl:import} and {@code xsl:include} (XSLT 3.0, 3.11). */
final class ImportTree {
    private static final String UNREADABLE = "XTSE0165";

    /** A resolver can hide a cycle, by giving each copy of a module a new URI. */
    private static final int DEEPEST = 200;

    private final Resources resources;
    private final Compilation compilation;
    private final List<Ranked<SourceElement>> declarations = new ArrayList<>();
    private final List<String> openModules = new ArrayList<>();
    private int nextPrecedence;

    private ImportTree(Resources resources, Compilation compilation) {
        this.resources = resources;
        this.compilation = compilation;
    }

    /** The declarations of all modules: by rising precedence, and within one in declaration order. */
    static List<Ranked<SourceElement>> load(
            StylesheetModule principal, String uri, Resources resources, Compilation compilation) {
        ImportTree tree = new ImportTree(resources, compilation);
        tree.openModules.add(uri);
        if (!compilation.errors().attempt(() -> tree.addLevel(principal))) {
            compilation.errors().throwIfAny();
        }
        return tree.declarations;
    }

    private void addLevel(StylesheetModule module) {
        int lowestImported = nextPrecedence;
        List<SourceElement> level = new ArrayList<>();
        include(module, level);
        int precedence = nextPrecedence++;
        for (SourceElement element : level) {
            declarations.add(new Ranked<>(element, precedence, lowestImported));
        }
    }

    private void include(StylesheetModule module, List<SourceElement> level) {
        for (SourceElement element : module.declarations(compilation)) {
            switch (element.kind()) {
                case "import" -> compilation.attempt(element, () -> follow(element, "XTSE0210", this::addLevel));
                case "include" ->
                    compilation.attempt(element, () -> follow(element, "XTSE0180", inner -> include(inner, level)));
                default -> level.add(element);
            }
        }
    }

    private void follow(SourceElement reference, String cycleCode, Consumer<StylesheetModule> action) {
        Site site = reference.site();
        String href = reference.text("href");
        int hash = href.indexOf('#');
        String fragment = hash < 0 ? "" : href.substring(hash + 1);
        Source source = resolve(hash < 0 ? href : href.substring(0, hash), site);
        String uri = Resources.uriOf(source) + (hash < 0 ? "" : "#" + fragment);
        if (openModules.contains(uri) || openModules.size() > DEEPEST) {
            throw site.error(
                    cycleCode, "'" + href + "' " + reference.kind() + "s itself, directly or through other modules");
        }
        openModules.add(uri);
        try {
            action.accept(read(source, fragment));
        } finally {
            openModules.remove(openModules.size() - 1);
        }
    }

    private Source resolve(String href, Site site) {
        try {
            return resources.resolve(href, site.baseUri(), UNREADABLE);
        } catch (Fault fault) {
            throw new SinterException(fault.code(), fault.description(), site.location(), fault.getCause());
        }
    }

    private StylesheetModule read(Source source, String fragment) {
        try {
            return StylesheetModule.read(source, fragment, resources);
        } catch (SinterException error) {
            throw error.code().equals("XTSE0150")
                    ? new SinterException(UNREADABLE, error.description(), error.location())
                    : error;
        }
    }
}
