package dev.sinter.maven;

import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.transform.stream.StreamSource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;

/** Compiles XSLT stylesheets to classes, ahead of the project's Java code, which can therefore name them. */
@Mojo(name = "compile", defaultPhase = LifecyclePhase.PROCESS_RESOURCES, threadSafe = true)
public final class CompileMojo extends AbstractMojo {
    /** The folder that holds the stylesheets. */
    @Parameter(defaultValue = "${project.basedir}/src/main/xslt")
    File sourceDirectory = new File("src/main/xslt");

    /** Patterns for the principal stylesheets. By default, all files that end in .xsl or .xslt. */
    @Parameter
    String[] includes = {"**/*.xsl", "**/*.xslt"};

    /** Patterns for files that are not principal stylesheets, such as the modules that those import. */
    @Parameter
    String[] excludes = {};

    /** The package of the classes. Each subfolder of the source directory adds a level. */
    @Parameter(defaultValue = "${project.groupId}")
    String packageName = "";

    /** Whether a stylesheet that says version="1.0" gets pure XSLT 3.0 behaviour. */
    @Parameter(property = "sinter.strict", defaultValue = "false")
    boolean strict;

    /** Whether to do nothing. */
    @Parameter(property = "sinter.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File outputDirectory = new File("target/classes");

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Map<String, File> stylesheets = skip ? Map.of() : stylesheets();
        if (stylesheets.isEmpty()) {
            getLog().info(skip ? "Not compiling stylesheets" : "No stylesheets in " + sourceDirectory);
            return;
        }
        StylesheetCompiler compiler =
                StylesheetCompiler.standard().withStrict(strict).withWarnings(warning -> getLog().warn(line(warning)));
        Set<String> mistakes = new LinkedHashSet<>();
        for (Map.Entry<String, File> stylesheet : stylesheets.entrySet()) {
            File file = stylesheet.getValue();
            getLog().info("Compiling " + file.getName() + " to " + stylesheet.getKey());
            try {
                compiler.writeClasses(new StreamSource(file), stylesheet.getKey(), outputDirectory.toPath());
            } catch (SinterException error) {
                describe(error, mistakes);
            } catch (IOException failure) {
                throw new MojoExecutionException(
                        "Cannot write the classes of " + file + ": " + failure.getMessage(), failure);
            }
        }
        if (!mistakes.isEmpty()) {
            throw new MojoFailureException("Stylesheets have errors:\n" + String.join("\n", mistakes));
        }
    }

    /** By the names of their classes. */
    private Map<String, File> stylesheets() throws MojoFailureException {
        Map<String, File> stylesheets = new TreeMap<>();
        if (!sourceDirectory.isDirectory()) {
            return stylesheets;
        }
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(sourceDirectory);
        scanner.setIncludes(includes);
        scanner.setExcludes(excludes);
        scanner.addDefaultExcludes();
        scanner.scan();
        for (String path : scanner.getIncludedFiles()) {
            String className = ClassNames.of(packageName, Path.of(path));
            File file = new File(sourceDirectory, path);
            File other = stylesheets.put(className, file);
            if (other != null) {
                throw new MojoFailureException("Both " + other + " and " + file + " would be the class " + className);
            }
        }
        return stylesheets;
    }

    /** In the form that Maven gives to javac's errors, which IDEs turn into links. */
    private static String line(SinterException error) {
        Location location = error.location();
        String uri = location.systemId();
        String file = uri.startsWith("file:") ? URI.create(uri).getPath() : uri;
        String place = location.line() > 0 ? "[" + location.line() + "," + location.column() + "]" : "";
        return file + ":" + place + " " + error.getMessage();
    }

    private static void describe(SinterException error, Set<String> lines) {
        lines.add(line(error));
        for (Throwable other : error.getSuppressed()) {
            if (other instanceof SinterException further) {
                describe(further, lines);
            }
        }
    }
}
