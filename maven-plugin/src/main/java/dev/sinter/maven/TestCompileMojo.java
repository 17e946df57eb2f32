package dev.sinter.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the stylesheets that only the project's tests use. */
@Mojo(
        name = "testCompile",
        defaultPhase = LifecyclePhase.PROCESS_TEST_RESOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class TestCompileMojo extends AbstractCompileMojo {
    /** The folder that holds the stylesheets. */
    @Parameter(defaultValue = "${project.basedir}/src/test/xslt")
    File testSourceDirectory = new File("src/test/xslt");

    @Parameter(defaultValue = "${project.build.testOutputDirectory}", readonly = true)
    File outputDirectory = new File("target/test-classes");

    @Parameter(defaultValue = "${project.testClasspathElements}", readonly = true)
    List<String> classPath = List.of();

    @Override
    File sources() {
        return testSourceDirectory;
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
