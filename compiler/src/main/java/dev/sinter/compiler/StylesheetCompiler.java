package dev.sinter.compiler;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.emit.EntryClass;
import dev.sinter.compiler.pack.ClassFolder;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import javax.xml.transform.URIResolver;
import org.jspecify.annotations.Nullable;

/**
 * Compiles stylesheets to JVM classes. Immutable, so any number of threads may use one at once.
 *
 * <pre>{@code
 * Stylesheet stylesheet = StylesheetCompiler.standard().compile(new StreamSource("invoice.xsl"));
 * }</pre>
 */
public final class StylesheetCompiler {
    private static final StylesheetCompiler STANDARD = new StylesheetCompiler(Resources.standard(), false);

    private final Resources resources;
    private final boolean strict;

    private StylesheetCompiler(Resources resources, boolean strict) {
        this.resources = resources;
        this.strict = strict;
    }

    /** Returns a compiler that is not strict, and reads modules from local files. */
    public static StylesheetCompiler standard() {
        return STANDARD;
    }

    /**
     * Returns a compiler that gives, or does not give, pure XSLT 3.0 behaviour to a stylesheet that says {@code
     * version="1.0"}. By default such a stylesheet behaves as it does in XSLT 1.0 engines.
     */
    public StylesheetCompiler withStrict(boolean newStrict) {
        return new StylesheetCompiler(resources, newStrict);
    }

    /** Returns a compiler whose resolver is asked first for each module that is imported or included. */
    public StylesheetCompiler withResolver(@Nullable URIResolver resolver) {
        return new StylesheetCompiler(resources.withResolver(resolver), strict);
    }

    /** Returns a compiler that reports warnings, such as an unused variable, here and not on the standard error stream. */
    public StylesheetCompiler withWarnings(Consumer<SinterException> listener) {
        return new StylesheetCompiler(resources.withWarnings(listener::accept), strict);
    }

    /**
     * Compiles a stylesheet in memory. Its classes are unloaded once it is no longer reachable.
     *
     * @throws SinterException for the first mistake, with any others as suppressed exceptions
     */
    public Stylesheet compile(Source source) {
        return Phases.load(Phases.link(source, resources, strict));
    }

    /**
     * Compiles a stylesheet to class files, which need only Sinter's runtime. The class of the given name has the method
     * {@code public static Stylesheet stylesheet()}. The files of an earlier compilation under that name are replaced.
     *
     * @param className such as {@code com.example.Invoice}
     * @param folder the root of a class path
     * @throws SinterException for the first mistake, with any others as suppressed exceptions; nothing is written then
     * @throws IOException if the files cannot be written, or a class of that name is there and is not a stylesheet's
     * @throws IllegalArgumentException if the name is not one that a Java class can have, or has a {@code $}
     */
    public void writeClasses(Source source, String className, Path folder) throws IOException {
        ClassFolder.checkName(className);
        Map<String, byte[]> classes = new TreeMap<>(Phases.classes(Phases.link(source, resources, strict), className));
        classes.put(className, EntryClass.generate(className));
        ClassFolder.write(classes, className, folder);
    }
}
