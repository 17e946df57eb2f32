package dev.sinter.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles XSLT stylesheets to classes, ahead of the project's Java code, which can therefore name them. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class CompileMojo extends AbstractCompileMojo {
    /** The folder that holds the stylesheets. */
    @Parameter(defaultValue = "${project.basedir}/src/main/xslt")
    File sourceDirectory = new File("src/main/xslt");

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File outputDirectory = new File("target/classes");

    @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
    List<String> classPath = List.of();

    @Override
    File sources() {
        return sourceDirectory;
    }

    @Override
    File classes() {
        return outputDirectory;
    }

    @Override
    List<String> classPath() {
        return classPath;
    }
}
