package dev.sinter.compiler.cli;

import dev.sinter.compiler.pack.ClassNames;
import dev.sinter.compiler.pack.JarContents;
import dev.sinter.compiler.pipeline.Packer;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.Command;
import dev.sinter.runtime.cli.ExitStatus;
import dev.sinter.runtime.cli.Search;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.cli.UsageException;
import dev.sinter.runtime.input.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.transform.Source;
import org.apache.commons.io.FilenameUtils;

/** {@code sinter compile}: writes a translet jar. */
final class CompileCommand extends Command {
    private static final String HELP = """
            Usage: sinter compile [options] -o JAR STYLESHEET...
            Compiles stylesheets to a jar, which also holds their sources and the files that those name.

              -o, --output JAR               Write here, and only if all goes well.
                  --standalone               Add Sinter's runtime, so that the jar runs with java -jar.
                  --package NAME             The Java package of the classes; by default, translet.
                  --resource PATH            Pack this file too, or this folder and all below it.
            """ + CompilerFlags.HELP + Search.OPTIONS;

    CompileCommand(Terminal terminal) {
        super(terminal, "sinter compile", HELP);
    }

    @Override
    protected int run(Arguments arguments) throws IOException {
        String output = arguments.value("--output");
        if (output == null || !output.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            throw new UsageException("name the jar to write, as in -o rules.jar");
        }
        Map<String, String> stylesheets = byClassName(arguments);
        List<Path> extras = arguments.all("--resource").stream().map(Path::of).toList();
        if (extras.stream().anyMatch(extra -> absolute(Path.of(output)).startsWith(absolute(extra)))) {
            throw new UsageException("the jar cannot be written among the resources that it packs");
        }
        JarContents jar = new JarContents();
        Search search = new Search(terminal, arguments);
        int status = ExitStatus.SUCCESS;
        for (Map.Entry<String, String> stylesheet : stylesheets.entrySet()) {
            Source source = search.source(stylesheet.getValue());
            try {
                jar.addAll(Packer.pack(
                                source, search.resources(), CompilerFlags.of(arguments), extras, stylesheet.getKey())
                        .entries());
            } catch (SinterException error) {
                terminal.report(error);
                status = ExitStatus.ofStylesheet(error, Resources.uriOf(source));
            }
        }
        if (status == ExitStatus.SUCCESS) {
            jar.addIndex(stylesheets.keySet());
            if (arguments.has("--standalone")) {
                jar.makeStandalone();
            }
            jar.write(Path.of(output));
        }
        return status;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static Map<String, String> byClassName(Arguments arguments) {
        if (arguments.operands().isEmpty()) {
            throw new UsageException("name a stylesheet");
        }
        String packageName = Objects.requireNonNullElse(arguments.value("--package"), "translet");
        Map<String, String> stylesheets = new LinkedHashMap<>();
        for (String file : arguments.operands()) {
            String name = ClassNames.of(packageName, Path.of(FilenameUtils.getName(file)));
            String other = stylesheets.put(name, file);
            if (other != null) {
                throw new UsageException("both " + other + " and " + file + " would be the class " + name);
            }
        }
        return stylesheets;
    }
}
