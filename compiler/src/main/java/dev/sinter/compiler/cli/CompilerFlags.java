package dev.sinter.compiler.cli;

import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.service.CompileOptions;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The options of every command that compiles. */
final class CompilerFlags {
    static final String HELP = """
              -s, --static-param NAME=VALUE  Set a static parameter to a text.
                  --library FILE             Let xsl:use-package find the package in this file.
                  --strict                   Give a 1.0 stylesheet pure XSLT 3.0 behaviour.
            """;

    static final List<String> NAMES = List.of("--static-param", "--library", "--strict");

    private CompilerFlags() {}

    static CompileOptions of(Arguments arguments) {
        List<String> packages = new ArrayList<>();
        for (String file : arguments.all("--library")) {
            packages.add(new File(file).toURI().normalize().toString());
        }
        CompileOptions options = new CompileOptions(arguments.has("--strict"), Map.of(), packages);
        for (Map.Entry<String, String> parameter :
                arguments.pairs("--static-param").entrySet()) {
            options = options.withStaticParameter(parameter.getKey(), parameter.getValue());
        }
        return options;
    }
}
