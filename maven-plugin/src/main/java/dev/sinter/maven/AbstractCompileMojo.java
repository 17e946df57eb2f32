package dev.sinter.maven;

import dev.sinter.compiler.pack.ClassFolder;
import dev.sinter.compiler.pack.ClassNames;
import dev.sinter.compiler.pipeline.Packer;
import dev.sinter.error.SinterException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** What the goals that compile stylesheets to classes share. */
public abstract class AbstractCompileMojo extends AbstractSinterMojo {
    private static final String[] STYLESHEETS = {"**/*.xsl", "**/*.xslt"};

    /** Patterns for the principal stylesheets. By default, each .xsl or .xslt file that no other imports or includes. */
    @Parameter
    String[] includes = {};

    /** Patterns for files to leave out. */
    @Parameter
    String[] excludes = {};

    /** Patterns for the files to pack with each stylesheet, besides those that it names. By default, all but stylesheets. */
    @Parameter
    String[] resources = {};

    /** Stylesheets in the project's dependencies to compile too, by their paths on the class path. */
    @Parameter
    String[] dependencyStylesheets = {};

    /** The package of the classes. Each subfolder of the source directory adds a level. */
    @Parameter(defaultValue = "${project.groupId}")
    String packageName = "";

    private record Principal(String uri, List<Path> extras) {}

    AbstractCompileMojo() {}

    abstract File sources();

    abstract File classes();

    @Override
    final void execute(ModuleResolver resolver) throws IOException, MojoFailureException {
        Map<String, Principal> stylesheets = stylesheets(resolver);
        ClassFolder folder = new ClassFolder(classes().toPath());
        Ledger ledger = new Ledger(workDirectory.toPath(), folder);
        ledger.removeAllBut(stylesheets.keySet());
        for (Map.Entry<String, Principal> stylesheet : stylesheets.entrySet()) {
            String className = stylesheet.getKey();
            Principal principal = stylesheet.getValue();
            String settings = List.of(principal, options(), failOnWarning, resolver.settings())
                    .toString();
            // The ledger does not know the Java classes that a stylesheet calls.
            if (!javaCalls && ledger.isCurrent(className, settings)) {
                getLog().info(className + " is up to date");
                continue;
            }
            getLog().info("Compiling " + className);
            ledger.outdate(className);
            int earlierMistakes = mistakes.size();
            try {
                Packer.Packed packed = Packer.pack(
                        new StreamSource(principal.uri), resources(resolver), options(), principal.extras, className);
                if (mistakes.size() == earlierMistakes) {
                    folder.write(className, packed.entries());
                    ledger.record(className, settings, packed.originals());
                }
            } catch (SinterException error) {
                fail(error);
            }
        }
    }

    /** By the names of their classes. */
    private Map<String, Principal> stylesheets(ModuleResolver resolver) throws MojoFailureException {
        Map<String, Principal> stylesheets = new TreeMap<>();
        Path root = sources().toPath().toAbsolutePath().normalize();
        List<Path> extras = resources.length > 0
                ? scan(root, resources, excludes)
                : scan(
                        root,
                        new String[] {"**"},
                        Stream.of(STYLESHEETS, excludes).flatMap(Stream::of).toArray(String[]::new));
        List<Path> principals = includes.length > 0
                ? scan(root, includes, excludes)
                : ImportGraph.principalsAmong(scan(root, STYLESHEETS, excludes));
        for (Path file : principals) {
            String uri = file.toFile().toURI().toString();
            if (!options().packages().contains(uri)) {
                add(stylesheets, root.relativize(file), new Principal(uri, extras));
            }
        }
        for (String path : dependencyStylesheets) {
            String uri = resolver.onClassPath(path);
            if (uri == null) {
                throw new MojoFailureException("No dependency has the stylesheet " + path);
            }
            add(stylesheets, Path.of(path), new Principal(uri, List.of()));
        }
        return stylesheets;
    }

    private void add(Map<String, Principal> stylesheets, Path relative, Principal principal)
            throws MojoFailureException {
        String className = ClassNames.of(packageName, relative);
        Principal other = stylesheets.put(className, principal);
        if (other != null) {
            throw new MojoFailureException(
                    "Both " + other.uri + " and " + principal.uri + " would be the class " + className);
        }
    }
}
