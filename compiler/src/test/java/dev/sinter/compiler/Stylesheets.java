package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;

/** Writes stylesheets whose result is text, and runs them. */
public final class Stylesheets {
    private Stylesheets() {}

    /** The declarations start on line 2. */
    public static String module(String declarations) {
        return "<xsl:stylesheet version='3.0' xmlns:xsl='" + Name.XSLT_URI
                + "' xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + "<xsl:output method='text'/>\n" + declarations
                + "\n</xsl:stylesheet>";
    }

    /** A rule for the root that writes the value of an expression. */
    public static String printing(String expression) {
        return "<xsl:template match='/'><xsl:value-of select=\"" + expression + "\"/></xsl:template>";
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    public static Source document() {
        return new StreamSource(new StringReader("<a>input</a>"));
    }

    public static String run(Stylesheet stylesheet) {
        return run(stylesheet.newTransformation());
    }

    public static String run(Transformation transformation) {
        return transformation.source(document()).toDocument().stringValue();
    }

    public static URLClassLoader classPath(Path entry) throws IOException {
        return new URLClassLoader(new URL[] {entry.toUri().toURL()}, Stylesheets.class.getClassLoader());
    }

    /** What another JVM prints on both its streams. */
    public static String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getOutputStream().close();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        return printed;
    }
}
