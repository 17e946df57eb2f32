package dev.sinter.maven;

import dev.sinter.Stylesheet;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.Extensions;
import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;

/** What all goals share: how stylesheets are found and compiled, and how mistakes are reported. */
public abstract class AbstractSinterMojo extends AbstractMojo {
    /** XML catalogs that map the URIs which stylesheets name: file names, or URIs such as classpath:/catalog.xml. */
    @Parameter
    String[] catalogs = {};

    /** The values of static parameters, as texts. */
    @Parameter
    Map<String, @Nullable String> staticParameters = Map.of();

    /** The library packages that xsl:use-package can find: file names, or URIs such as classpath:/rules/base.xsl. */
    @Parameter
    String[] libraries = {};

    /** Whether a stylesheet that says version="1.0" gets pure XSLT 3.0 behaviour. */
    @Parameter(property = "sinter.strict", defaultValue = "false")
    boolean strict;

    /** Whether the optimizer runs. Turn it off only to rule it out as the cause of a fault. */
    @Parameter(property = "sinter.optimize", defaultValue = "true")
    boolean optimize = true;

    /** The names of classes on the project's class path that have extension functions or extension elements. */
    @Parameter
    String[] extensions = {};

    /** Whether stylesheets may call any public Java method, in the namespaces that Xalan and the JDK use. */
    @Parameter(property = "sinter.javaCalls", defaultValue = "false")
    boolean javaCalls;

    /** Whether a warning breaks the build. */
    @Parameter(property = "sinter.failOnWarning", defaultValue = "false")
    boolean failOnWarning;

    /** Whether to do nothing. */
    @Parameter(property = "sinter.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    File baseDirectory = new File("");

    /** Each execution has its own, so that none takes another's output for stale. */
    @Parameter(
            defaultValue = "${project.build.directory}/sinter/${mojoExecution.goal}-${mojoExecution.executionId}",
            readonly = true)
    File workDirectory = new File("target/sinter");

    /** The lines that break the build. */
    final List<String> mistakes = new ArrayList<>();

    private Extensions callable = Extensions.NONE;

    AbstractSinterMojo() {}

    abstract List<String> classPath();

    abstract void execute(ModuleResolver resolver) throws IOException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipping the stylesheets");
            return;
        }
        mistakes.clear();
        try (ModuleResolver resolver = new ModuleResolver(
                        classPath(), Stream.of(catalogs).map(this::uriOf).toList());
                URLClassLoader project = resolver.newLoader(Stylesheet.class.getClassLoader())) {
            callable = Extensions.NONE.withJavaCalls(javaCalls).withLoader(project);
            for (String name : extensions) {
                callable = callable.withClassNamed(name);
            }
            execute(resolver);
        } catch (SinterException error) {
            fail(error);
        } catch (IOException failure) {
            throw new MojoExecutionException("Cannot process the stylesheets: " + failure.getMessage(), failure);
        }
        if (!mistakes.isEmpty()) {
            throw new MojoFailureException(
                    "Stylesheets have errors:\n" + String.join("\n", new LinkedHashSet<>(mistakes)));
        }
    }

    final void fail(SinterException error) {
        mistakes.addAll(Diagnostics.lines(error));
    }

    final void warn(SinterException warning) {
        Diagnostics.lines(warning).forEach(failOnWarning ? mistakes::add : getLog()::warn);
    }

    final Resources resources(ModuleResolver resolver) {
        return Resources.standard().withResolver(resolver).withWarnings(this::warn);
    }

    final CompileOptions options() {
        CompileOptions options = new CompileOptions(
                strict,
                optimize,
                Map.of(),
                Stream.of(libraries).map(this::uriOf).toList(),
                callable);
        for (Map.Entry<String, String> parameter : texts(staticParameters).entrySet()) {
            options = options.withStaticParameter(parameter.getKey(), parameter.getValue());
        }
        return options;
    }

    /** Maven gives null for an empty element. */
    static Map<String, String> texts(Map<String, @Nullable String> parameters) {
        Map<String, String> texts = new TreeMap<>();
        parameters.forEach((name, value) -> texts.put(name, value == null ? "" : value));
        return texts;
    }

    /** A file name is relative to the project's folder. */
    final String uriOf(String fileOrUri) {
        return fileOrUri.matches("[A-Za-z][\\w+.-]+:.*")
                ? fileOrUri
                : baseDirectory
                        .toPath()
                        .resolve(fileOrUri)
                        .toAbsolutePath()
                        .normalize()
                        .toFile()
                        .toURI()
                        .toString();
    }

    /** The files in a folder and below that match, sorted. */
    static List<Path> scan(Path root, String[] includes, String[] excludes) {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(root.toFile());
        scanner.setIncludes(includes);
        scanner.setExcludes(excludes);
        scanner.addDefaultExcludes();
        scanner.scan();
        return Stream.of(scanner.getIncludedFiles()).map(root::resolve).sorted().toList();
    }
}
