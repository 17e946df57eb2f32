package dev.sinter.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.translet.MemoryLoader;
import dev.sinter.runtime.value.Name;
import java.io.StringReader;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;

/** A stylesheet that may read nothing, compiled to classes that the JVM has verified. */
public final class Compilation {
    public static final Resources NO_RESOURCES =
            Resources.standard().withPolicy(AccessPolicy.SECURE).withWarnings(warning -> {});

    private static final String NAME = "generated.Test";

    private Compilation() {}

    public static String module(String version, String declarations) {
        return "<xsl:stylesheet version='" + version + "' xmlns:xsl='" + Name.XSLT_URI + "' xmlns:xs='"
                + Name.SCHEMA_URI
                + "' xmlns:map='http://www.w3.org/2005/xpath-functions/map' xmlns:array='http://www.w3.org/2005/xpath-functions/array'"
                + " xmlns:p='urn:p' exclude-result-prefixes='#all'>\n" + declarations + "\n</xsl:stylesheet>";
    }

    public static Stylesheet of(String module, CompileOptions options) {
        StreamSource source = new StreamSource(new StringReader(module), "urn:test.xsl");
        Map<String, byte[]> classes = Phases.classes(Phases.link(source, NO_RESOURCES, options), NAME, options);
        ClassLoader loader = new MemoryLoader(classes);
        classes.keySet().forEach(name -> verify(name, loader));
        return Stylesheet.load(loader, NAME);
    }

    /** Reflection links a class, and so verifies it. A run would link only the classes that it calls. */
    private static void verify(String name, ClassLoader loader) {
        try {
            assertThat(Class.forName(name, false, loader).getDeclaredMethods()).isNotNull();
        } catch (ClassNotFoundException lost) {
            throw new AssertionError(lost);
        }
    }
}
