package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.xslt.StylesheetModule;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import java.util.List;
import java.util.Optional;
import javax.xml.transform.Source;

/** From a principal module to a {@link LinkedStylesheet}, in two steps: reading the modules, and all the rest. */
public final class Linker {
    private final boolean recovers;
    private final StaticErrors errors = new StaticErrors();
    private final Warnings warnings;
    private final SourcePackage top;
    private final List<String> libraries;
    private final ExtensionLibrary extensions;

    /** Reads all the modules. Only this step calls the user's resolver, except for a parameter document and what a static expression reads. */
    public Linker(Source source, Resources resources, LinkOptions options, Engine engine) {
        String uri = Resources.uriOf(source);
        StylesheetModule principal = StylesheetModule.read(source, "", resources);
        recovers = !options.strict() && principal.predatesXslt2();
        warnings = new Warnings(uri);
        libraries = options.packages().stream().map(Resources::uriOf).toList();
        extensions = options.extensions();
        try {
            top = new PackageReader(resources, options, engine, errors, recovers).read(principal, uri);
        } catch (SinterException error) {
            errors.add(error);
            errors.throwIfAny();
            throw error;
        }
    }

    /**
     * Parses and checks the declarations, once. A deep stylesheet needs a large stack for this.
     *
     * @throws SinterException the first static error, with any others suppressed
     */
    public LinkedStylesheet finish() {

        Assembly assembly = new Assembly(Dialect.STYLESHEET, recovers, extensions, errors, warnings);
        assembly.setLibraries(libraries);
        PackageLinker.link(top, assembly);
        return assembly.finish();
    }

    /** What {@link #finish} found to be legal, but surely a mistake. */
    public List<SinterException> warnings() {
        return warnings.all();
    }

    /** The URI of the library package with this name and the highest version in a range; empty if there is none. */
    public static Optional<String> findPackage(
            String name, String range, Resources resources, LinkOptions options, Engine engine) {
        return new PackageReader(resources, options, engine, new StaticErrors(), false).uriOf(name, range);
    }
}
