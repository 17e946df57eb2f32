package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.xslt.Compilation;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import dev.sinter.compiler.syntax.xslt.StylesheetModule;
import dev.sinter.runtime.input.Resources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** Reads a package and those that it uses (XSLT 3.0, 3.5.2). Of several versions that fit, it takes the highest. */
final class PackageReader {
    private record Library(StylesheetModule module, String uri, String name, PackageVersion version) {}

    private final Resources resources;
    private final LinkOptions options;
    private final Engine engine;
    private final StaticErrors errors;
    private final boolean recovers;

    private final List<Library> open = new ArrayList<>();
    private @Nullable List<Library> listed;
    private int nextScope;

    PackageReader(Resources resources, LinkOptions options, Engine engine, StaticErrors errors, boolean recovers) {
        this.resources = resources;
        this.options = options;
        this.engine = engine;
        this.errors = errors;
        this.recovers = recovers;
    }

    /** The first package that is read has the scope 0. */
    SourcePackage read(StylesheetModule principal, String uri) {
        StaticVariables statics =
                new StaticVariables(options.staticParameters(), new StaticExpressions(engine, options.extensions()));
        Compilation compilation = new Compilation(
                recovers,
                resources,
                errors,
                statics::scope,
                nextScope++,
                options.extensions().elements().keySet());
        SourceElement root = principal.enter(compilation);
        open.add(new Library(principal, uri, root.text("name"), versionOf(root)));
        try {
            return new ImportTree(resources, compilation, statics, this::use).load(root, uri);
        } finally {
            open.remove(open.size() - 1);
        }
    }

    Optional<String> uriOf(String name, String range) {
        Predicate<PackageVersion> fits = PackageVersion.parseRanges(range);
        return find(name).stream()
                .filter(library -> fits != null && fits.test(library.version))
                .max(Comparator.comparing(Library::version))
                .map(Library::uri);
    }

    private SourcePackage.Use use(SourceElement element) {
        Site site = element.site();
        String name = element.text("name");
        String range = element.has("package-version") ? element.text("package-version") : "*";
        Predicate<PackageVersion> fits = PackageVersion.parseRanges(range);
        if (fits == null) {
            errors.add(site.error("XTSE0020", "package-version=\"" + range + "\" is not a range of versions"));
        }
        List<Library> named = find(name);
        Library library = Stream.concat(named.stream(), open.stream().filter(user -> user.name.equals(name)))
                .filter(candidate -> fits != null && fits.test(candidate.version))
                .max(Comparator.comparing(Library::version))
                .orElseThrow(() -> site.error(
                        "XTSE3000",
                        named.isEmpty()
                                ? "no package " + name + " has been supplied"
                                : "the package " + name + " has no version " + range + ", only "
                                        + named.stream().map(Library::version).toList()));
        if (open.stream().anyMatch(user -> user.module == library.module)) {
            throw site.error("XTSE3005", "the package " + name + " uses itself, directly or through other packages");
        }
        return new SourcePackage.Use(
                element, read(library.module, library.uri), StylesheetModule.overrides(element, () -> nextScope++));
    }

    private List<Library> find(String name) {
        if (listed == null) {
            listed = options.packages().stream().map(this::identify).toList();
        }
        return listed.stream().filter(library -> library.name.equals(name)).toList();
    }

    private Library identify(Source source) {
        StylesheetModule module = StylesheetModule.read(source, "", resources);
        // Its mistakes are noted when it is used, and only then.
        SourceElement root = module.enter(new Compilation(
                false,
                resources,
                new StaticErrors(),
                () -> new StaticExpressions(engine, options.extensions()),
                0,
                Set.of()));
        return new Library(module, Resources.uriOf(source), root.text("name"), versionOf(root));
    }

    private static PackageVersion versionOf(SourceElement root) {
        String text = root.has("package-version") ? root.text("package-version") : "1";
        PackageVersion version = PackageVersion.parse(text);
        if (version == null) {
            throw root.site().error("XTSE0020", "package-version=\"" + text + "\" is not a version");
        }
        return version;
    }
}
