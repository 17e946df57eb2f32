package dev.sinter.compiler;

import dev.sinter.Stylesheet;
import dev.sinter.compiler.pack.ClassFolder;
import dev.sinter.compiler.pipeline.Compiled;
import dev.sinter.compiler.pipeline.Packer;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.translet.Loadable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
    private static final StylesheetCompiler STANDARD =
            new StylesheetCompiler(Resources.standard(), CompileOptions.STANDARD, null, List.of());

    private final Resources resources;
    private final CompileOptions options;
    private final @Nullable Path cache;
    private final List<Path> extras;

    private StylesheetCompiler(Resources resources, CompileOptions options, @Nullable Path cache, List<Path> extras) {
        this.resources = resources;
        this.options = options;
        this.cache = cache;
        this.extras = extras;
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
        return new StylesheetCompiler(resources, options.withStrict(newStrict), cache, extras);
    }

    /** Returns a compiler with or without the optimizer. Without it, results are the same but slower, and nothing streams. */
    public StylesheetCompiler withOptimizer(boolean enabled) {
        return new StylesheetCompiler(resources, options.withOptimizer(enabled), cache, extras);
    }

    /** Returns a compiler whose resolver is asked first for each module that is imported or included. */
    public StylesheetCompiler withResolver(@Nullable URIResolver resolver) {
        return new StylesheetCompiler(resources.withResolver(resolver), options, cache, extras);
    }

    /** Returns a compiler that reports warnings, such as an unused variable, here and not on the standard error stream. */
    public StylesheetCompiler withWarnings(Consumer<SinterException> listener) {
        return new StylesheetCompiler(resources.withWarnings(listener::accept), options, cache, extras);
    }

    /**
     * Returns a compiler that sets a static parameter to an untyped text, which converts to the type that the stylesheet
     * declares.
     *
     * @param name <code>{uri}local</code>, or {@code local} in no namespace
     */
    public StylesheetCompiler withStaticParameter(String name, String value) {
        return new StylesheetCompiler(resources, options.withStaticParameter(name, value), cache, extras);
    }

    /** The same with the value of an XPath expression, such as {@code false()}, in which the prefix {@code xs} is known. */
    public StylesheetCompiler withStaticExpression(String name, String xpath) {
        return withStaticParameter(name, CompileOptions.EXPRESSION + xpath);
    }

    /**
     * Returns a compiler that lets {@code xsl:use-package} find one more library package.
     *
     * @param systemId the URI or the file name of its source, for which the resolver is asked first
     */
    public StylesheetCompiler withLibrary(String systemId) {
        List<String> packages = Stream.concat(options.packages().stream(), Stream.of(Resources.uriOf(systemId)))
                .toList();
        return new StylesheetCompiler(resources, options.withPackages(packages), cache, extras);
    }

    /**
     * Returns a compiler whose {@link #compile} keeps classes in a folder, and takes them from there while all the files that
     * they were made of stay the same. Processes may share the folder. Whoever can write to it can run code in them.
     */
    public StylesheetCompiler withCache(@Nullable Path folder) {
        return new StylesheetCompiler(resources, options, folder, extras);
    }

    /**
     * Returns a compiler whose stylesheets can use the methods of one more class that are marked as an {@link dev.sinter.ExtensionFunction}
     * or an {@link dev.sinter.ExtensionElement}. Compiled classes call them directly, so they need the class where they run.
     */
    public StylesheetCompiler withExtension(Class<?> extension) {
        return new StylesheetCompiler(
                resources, options.withExtensions(options.extensions().withClass(extension)), cache, extras);
    }

    /**
     * Returns a compiler whose stylesheets can, or cannot, call any public Java method, in the namespaces that Xalan and the JDK use.
     * Such a stylesheet can do all that the program can. Classes are looked for with the calling thread's context class loader too.
     */
    public StylesheetCompiler withJavaCalls(boolean enabled) {
        return new StylesheetCompiler(
                resources, options.withExtensions(options.extensions().withJavaCalls(enabled)), cache, extras);
    }

    /** Returns a compiler whose {@link #writeClasses} packs one more file, or a folder with all below it. */
    public StylesheetCompiler withResource(Path fileOrFolder) {
        return new StylesheetCompiler(
                resources,
                options,
                cache,
                Stream.concat(extras.stream(), Stream.of(fileOrFolder)).toList());
    }

    /**
     * Compiles a stylesheet in memory. Its classes are unloaded once it is no longer reachable.
     *
     * @throws SinterException for the first mistake, with any others as suppressed exceptions
     */
    public Stylesheet compile(Source source) {
        Loadable classes = Loadable.inMemory(Compiled.of(source, resources, options, cache));
        return Stylesheet.load(classes.loader(), classes.name());
    }

    /**
     * Compiles a stylesheet to class files, which need only Sinter's runtime. The class of the given name has the method
     * {@code public static Stylesheet stylesheet()}, and a setter for each parameter. The stylesheet's sources, and the files
     * that they name, are packed below {@code META-INF/sinter}. The files of an earlier compilation under that name are replaced.
     *
     * @param className such as {@code com.example.Invoice}
     * @param folder the root of a class path
     * @throws SinterException for the first mistake, with any others as suppressed exceptions; nothing is written then
     * @throws IOException if the files cannot be written, or a class of that name is there and is not a stylesheet's
     * @throws IllegalArgumentException if the name is not one that a Java class can have, or has a {@code $}
     */
    public void writeClasses(Source source, String className, Path folder) throws IOException {
        new ClassFolder(folder)
                .write(
                        className,
                        Packer.pack(source, resources, options, extras, className)
                                .entries());
    }
}
