package dev.sinter.maven;

import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.error.SinterException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.transform.URIResolver;
import javax.xml.transform.stream.StreamSource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;

/** What the goals that compile stylesheets share. */
public abstract class AbstractCompileMojo extends AbstractMojo {
    private static final String[] STYLESHEETS = {"**/*.xsl", "**/*.xslt"};

    /** Patterns for the principal stylesheets. By default, each .xsl or .xslt file that no other imports or includes. */
    @Parameter
    String[] includes = {};

    /** Patterns for files to leave out. */
    @Parameter
    String[] excludes = {};

    /** Stylesheets in the project's dependencies to compile too, by their paths on the class path. */
    @Parameter
    String[] dependencyStylesheets = {};

    /** XML catalogs that map the URIs of imported and included modules. */
    @Parameter
    File[] catalogs = {};

    /** The package of the classes. Each subfolder of the source directory adds a level. */
    @Parameter(defaultValue = "${project.groupId}")
    String packageName = "";

    /** Whether a stylesheet that says version="1.0" gets pure XSLT 3.0 behaviour. */
    @Parameter(property = "sinter.strict", defaultValue = "false")
    boolean strict;

    /** Whether a warning breaks the build. */
    @Parameter(property = "sinter.failOnWarning", defaultValue = "false")
    boolean failOnWarning;

    /** Whether to do nothing. */
    @Parameter(property = "sinter.skip", defaultValue = "false")
    boolean skip;

    /** Each execution has its own, so that none takes another's classes for stale. */
    @Parameter(
            defaultValue = "${project.build.directory}/sinter/${mojoExecution.goal}-${mojoExecution.executionId}",
            readonly = true)
    File ledgerDirectory = new File("target/sinter");

    AbstractCompileMojo() {}

    final void compile(File sources, File classes, List<String> classPath)
            throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Not compiling stylesheets");
            return;
        }
        Set<String> mistakes = new LinkedHashSet<>();
        try (ModuleResolver resolver = new ModuleResolver(classPath, List.of(catalogs))) {
            Map<String, String> stylesheets = stylesheets(sources, resolver);
            Ledger ledger = new Ledger(ledgerDirectory.toPath(), classes.toPath());
            ledger.removeAllBut(stylesheets.keySet());
            for (Map.Entry<String, String> stylesheet : stylesheets.entrySet()) {
                String className = stylesheet.getKey();
                String uri = stylesheet.getValue();
                String settings =
                        Ledger.digest(String.join("\n", uri, strict + " " + failOnWarning, resolver.settings()));
                if (ledger.isCurrent(className, settings)) {
                    getLog().info(className + " is up to date");
                } else {
                    getLog().info("Compiling " + className);
                    ledger.remove(className);
                    Set<String> read = new TreeSet<>(Set.of(uri));
                    List<String> own = compile(uri, className, classes, resolver.noting(read));
                    ledger.record(className, own.isEmpty() ? settings : "", read);
                    mistakes.addAll(own);
                }
            }
        } catch (IOException failure) {
            throw new MojoExecutionException("Cannot compile the stylesheets: " + failure.getMessage(), failure);
        }
        if (!mistakes.isEmpty()) {
            throw new MojoFailureException("Stylesheets have errors:\n" + String.join("\n", mistakes));
        }
    }

    /** Returns what breaks the build. */
    private List<String> compile(String uri, String className, File classes, URIResolver resolver) throws IOException {
        List<String> mistakes = new ArrayList<>();
        Consumer<String> warnings = failOnWarning ? mistakes::add : getLog()::warn;
        try {
            StylesheetCompiler.standard()
                    .withStrict(strict)
                    .withResolver(resolver)
                    .withWarnings(warning -> Diagnostics.lines(warning).forEach(warnings))
                    .writeClasses(new StreamSource(uri), className, classes.toPath());
        } catch (SinterException error) {
            mistakes.addAll(Diagnostics.lines(error));
        }
        return mistakes;
    }

    /** Their URIs, by the names of their classes. */
    private Map<String, String> stylesheets(File sources, ModuleResolver resolver) throws MojoFailureException {
        Map<String, String> stylesheets = new TreeMap<>();
        Path root = sources.toPath().toAbsolutePath().normalize();
        for (Path file : principals(root)) {
            add(stylesheets, root.relativize(file), file.toFile().toURI().toString());
        }
        for (String path : dependencyStylesheets) {
            String uri = resolver.onClassPath(path);
            if (uri == null) {
                throw new MojoFailureException("No dependency has the stylesheet " + path);
            }
            add(stylesheets, Path.of(path), uri);
        }
        return stylesheets;
    }

    private void add(Map<String, String> stylesheets, Path relative, String uri) throws MojoFailureException {
        String className = ClassNames.of(packageName, relative);
        String other = stylesheets.put(className, uri);
        if (other != null) {
            throw new MojoFailureException("Both " + other + " and " + uri + " would be the class " + className);
        }
    }

    private List<Path> principals(Path root) {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(root.toFile());
        scanner.setIncludes(includes.length > 0 ? includes : STYLESHEETS);
        scanner.setExcludes(excludes);
        scanner.addDefaultExcludes();
        scanner.scan();
        List<Path> files = Stream.of(scanner.getIncludedFiles())
                .map(root::resolve)
                .sorted()
                .toList();
        return includes.length > 0 ? files : ImportGraph.principalsAmong(files);
    }
}
