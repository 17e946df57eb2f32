package dev.sinter.compiler.cli;

import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.UsageException;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.Extensions;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The options of every command that compiles. */
final class CompilerFlags {
    static final String CLASS_PATH = """
                  --class-path PATH          Find extension classes, and those of Java calls, here.
            """;

    static final String HELP = """
              -s, --static-param NAME=VALUE  Set a static parameter to a text.
                  --library FILE             Let xsl:use-package find the package in this file.
                  --strict                   Give a 1.0 stylesheet pure XSLT 3.0 behaviour.
                  --no-optimize              Compile without the optimizer, to rule it out as the cause of a fault.
                  --extensions CLASS         Use the extension functions and elements of this class.
                  --java-calls               Let the stylesheet call any public Java method.
            """ + CLASS_PATH;

    static final List<String> NAMES =
            List.of("--static-param", "--library", "--strict", "--no-optimize", "--extensions", "--java-calls");

    private CompilerFlags() {}

    static CompileOptions of(Arguments arguments) {
        List<String> packages = new ArrayList<>();
        for (String file : arguments.all("--library")) {
            packages.add(new File(file).toURI().normalize().toString());
        }
        useClassPath(arguments);
        Extensions extensions = Extensions.NONE.withJavaCalls(arguments.has("--java-calls"));
        for (String name : arguments.all("--extensions")) {
            if (extensions.withContextLoader().find(name) == null) {
                throw new UsageException("there is no class " + name + "; say where it is with --class-path");
            }
            extensions = extensions.withClassNamed(name);
        }
        CompileOptions options = new CompileOptions(
                arguments.has("--strict"), !arguments.has("--no-optimize"), Map.of(), packages, extensions);
        for (Map.Entry<String, String> parameter :
                arguments.pairs("--static-param").entrySet()) {
            options = options.withStaticParameter(parameter.getKey(), parameter.getValue());
        }
        return options;
    }

    /** Makes it the thread's own, which is where compilations and translets look for the classes that they call. */
    static void useClassPath(Arguments arguments) {
        String path = arguments.value("--class-path");
        if (path == null) {
            return;
        }
        List<URL> entries = new ArrayList<>();
        for (String entry : path.split(File.pathSeparator, -1)) {
            try {
                entries.add(new File(entry).toURI().toURL());
            } catch (MalformedURLException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(entries.toArray(URL[]::new), CompilerFlags.class.getClassLoader()));
    }
}
