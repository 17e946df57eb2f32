package dev.sinter.maven;

import dev.sinter.ReadOptions;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.compiler.pipeline.Compiled;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.translet.Loadable;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.commons.io.FilenameUtils;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Runs a stylesheet on each of a folder's documents. */
@Mojo(
        name = "transform",
        defaultPhase = LifecyclePhase.GENERATE_RESOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class TransformMojo extends AbstractSinterMojo {
    /** The stylesheet: a file name, or a URI such as classpath:/rules/base.xsl. */
    @Parameter(required = true)
    String stylesheet = "";

    /** The folder that holds the documents. */
    @Parameter(defaultValue = "${project.basedir}/src/main/xml")
    File sourceDirectory = new File("src/main/xml");

    /** Patterns for the documents. By default, each .xml file. */
    @Parameter
    String[] includes = {};

    /** Patterns for documents to leave out. */
    @Parameter
    String[] excludes = {};

    /** Where the results go, each under the path that its document has in the source directory. */
    @Parameter(defaultValue = "${project.build.directory}/generated-resources/sinter")
    File outputDirectory = new File("target/generated-resources/sinter");

    /** The extension of the results, such as html. By default, each keeps its document's. */
    @Parameter
    String extension = "";

    /** The values of stylesheet parameters, as texts. */
    @Parameter
    Map<String, @Nullable String> parameters = Map.of();

    /** Start by calling this template. */
    @Parameter
    String initialTemplate = "";

    /** Start by applying templates in this mode. */
    @Parameter
    String initialMode = "";

    @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
    List<String> classPath = List.of();

    @Override
    List<String> classPath() {
        return classPath;
    }

    @Override
    void execute(ModuleResolver resolver) throws MojoFailureException {
        Map<Path, Path> documents = documentsByResult();
        Transformation transformation;
        try {
            transformation = prepare(resolver);
        } catch (SinterException error) {
            fail(error);
            return;
        } catch (Fault missing) {
            throw new MojoFailureException("Cannot find the stylesheet: " + missing.description(), missing);
        }
        getLog().info("Transforming " + documents.size() + " documents to " + outputDirectory);
        documents.forEach((result, document) -> {
            try {
                transformation.source(new StreamSource(document.toFile())).writeTo(new StreamResult(result.toFile()));
            } catch (SinterException error) {
                fail(error);
                mistakes.add("  while transforming " + document);
            }
        });
    }

    private Map<Path, Path> documentsByResult() throws MojoFailureException {
        Path root = sourceDirectory.toPath().toAbsolutePath().normalize();
        List<Path> files = scan(root, includes.length > 0 ? includes : new String[] {"**/*.xml"}, excludes);
        if (files.isEmpty()) {
            throw new MojoFailureException("There is no document to transform in " + root);
        }
        Map<Path, Path> documents = new TreeMap<>();
        for (Path document : files) {
            String path = root.relativize(document).toString();
            String renamed = extension.isEmpty()
                    ? path
                    : FilenameUtils.removeExtension(path) + "." + extension.replaceFirst("^\\.", "");
            Path result = outputDirectory.toPath().toAbsolutePath().normalize().resolve(renamed);
            if (files.contains(result) || documents.put(result, document) != null) {
                throw new MojoFailureException("The result of " + document + " would overwrite " + result);
            }
        }
        return documents;
    }

    private Transformation prepare(ModuleResolver resolver) {
        Resources resources = resources(resolver);
        // A stylesheet from the cache would not repeat its warnings.
        Path cache = failOnWarning ? null : workDirectory.toPath();
        Compiled compiled =
                Compiled.of(resources.resolve(uriOf(stylesheet), "", "XTSE0165"), resources, options(), cache);
        Loadable classes = Loadable.inMemory(compiled);
        Transformation transformation = Stylesheet.load(classes.loader(), classes.name())
                .newTransformation()
                .readOptions(ReadOptions.standard()
                        .withResolver(resolver)
                        .withDtdAccess("file")
                        .withWarnings(this::warn))
                .messages((content, terminates) -> getLog().info(content.stringValue()));
        texts(parameters).forEach((name, value) -> {
            if (!compiled.parameters().contains(name)) {
                getLog().warn("The stylesheet has no parameter " + name);
            }
            transformation.parameter(name, value);
        });
        if (!initialTemplate.isEmpty()) {
            transformation.initialTemplate(initialTemplate);
        }
        return initialMode.isEmpty() ? transformation : transformation.initialMode(initialMode);
    }
}
