package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.xslt.Compilation;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import dev.sinter.compiler.syntax.xslt.StylesheetModule;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.transform.Source;

/** Follows {@code xsl:import} and {@code xsl:include} within one package (XSLT 3.0, 3.11). */
final class ImportTree {
    private static final String UNREADABLE = "XTSE0165";

    /** A resolver can hide a cycle, by giving each copy of a module a new URI. */
    private static final int DEEPEST = 200;

    private final Resources resources;
    private final Compilation compilation;
    private final StaticVariables statics;
    private final Function<SourceElement, SourcePackage.Use> packages;
    private final List<Ranked<SourceElement>> declarations = new ArrayList<>();
    private final List<SourcePackage.Use> uses = new ArrayList<>();
    private final List<String> openModules = new ArrayList<>();
    private final Deque<Integer> openLevels = new ArrayDeque<>();
    private int nextLevel;
    private int nextPrecedence;

    /** The function reads the package that an {@code xsl:use-package} names. */
    ImportTree(
            Resources resources,
            Compilation compilation,
            StaticVariables statics,
            Function<SourceElement, SourcePackage.Use> packages) {
        this.resources = resources;
        this.compilation = compilation;
        this.statics = statics;
        this.packages = packages;
    }

    SourcePackage load(SourceElement principal, String uri) {
        openModules.add(uri);
        addLevel(principal);
        return new SourcePackage(principal, compilation, statics, declarations, uses);
    }

    private void addLevel(SourceElement module) {
        int lowestImported = nextPrecedence;
        List<SourceElement> level = new ArrayList<>();
        openLevels.push(nextLevel++);
        include(module, level);
        openLevels.pop();
        int precedence = nextPrecedence++;
        for (SourceElement element : level) {
            declarations.add(new Ranked<>(element, precedence, lowestImported));
        }
    }

    private void include(SourceElement module, List<SourceElement> level) {
        StylesheetModule.forEachDeclaration(module, element -> {
            switch (element.kind()) {
                case "import" -> follow(element, "XTSE0210", this::addLevel);
                case "include" -> follow(element, "XTSE0180", inner -> include(inner, level));
                case "use-package" -> use(element, level);
                default -> {
                    if (element.flag("static", false)
                            && List.of("variable", "param").contains(element.kind())) {
                        statics.declare(element, openLevels);
                    }
                    level.add(element);
                }
            }
        });
    }

    private void use(SourceElement element, List<SourceElement> level) {
        if (openLevels.size() > 1) {
            throw element.site().error("XTSE3008", "xsl:use-package is not allowed in an imported module");
        }
        SourcePackage.Use use = packages.apply(element);
        uses.add(use);
        level.addAll(use.overrides());
    }

    private void follow(SourceElement reference, String cycleCode, Consumer<SourceElement> action) {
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
            StylesheetModule module = read(source, fragment);
            if (module.isPackage()) {
                throw site.error(UNREADABLE, "'" + href + "' is a package, so it needs xsl:use-package");
            }
            action.accept(module.enter(compilation));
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
