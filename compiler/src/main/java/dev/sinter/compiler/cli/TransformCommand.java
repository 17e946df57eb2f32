package dev.sinter.compiler.cli;

import dev.sinter.compiler.pipeline.Compiled;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.Command;
import dev.sinter.runtime.cli.Runs;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.cli.UsageException;
import dev.sinter.runtime.translet.Loadable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code sinter}: compiles a stylesheet, or loads one from a jar, and runs it on each source. */
final class TransformCommand extends Command {
    private static final String HELP = """
            Usage: sinter [options] STYLESHEET [SOURCE...]
                   sinter [options] JAR [SOURCE...]
                   sinter compile [options] -o JAR STYLESHEET...
                   sinter upgrade JAR...
                   sinter explain [options] FILE
            Runs an XSLT stylesheet on each source in turn. A SOURCE of - is the standard input.
            Write a NAME in a namespace as {uri}local.

            """ + Runs.OPTIONS + """
                  --cache FOLDER             Keep the compiled stylesheet here, and use it while its files stay the same.
            """ + CompilerFlags.HELP;

    TransformCommand(Terminal terminal) {
        super(terminal, "sinter", HELP);
    }

    @Override
    protected int run(Arguments arguments) throws IOException {
        List<String> operands = arguments.operands();
        if (operands.isEmpty()) {
            throw new UsageException("name a stylesheet");
        }
        Runs runs = new Runs(terminal, arguments);
        String stylesheet = operands.get(0);
        List<String> sources = operands.subList(1, operands.size());
        if (stylesheet.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            for (String flag : CompilerFlags.NAMES) {
                if (arguments.has(flag)) {
                    throw new UsageException("a jar is compiled already; give " + flag + " to 'sinter compile'");
                }
            }
            return runs.runJar(new File(stylesheet), false, sources);
        }
        if (arguments.has("--stylesheet")) {
            throw new UsageException("--stylesheet is for a jar");
        }
        String cache = arguments.value("--cache");
        if (cache == null) {
            Rehearsal.begin();
        }
        Compiled compiled = Compiled.of(
                terminal.source(stylesheet),
                terminal.resources(),
                CompilerFlags.of(arguments),
                cache == null ? null : Path.of(cache));
        for (String name : runs.unknownParameters(compiled.parameters())) {
            terminal.complain(
                    "warning: the stylesheet has no parameter " + name + Spelling.suggest(name, compiled.parameters()));
        }
        return runs.run(Loadable.inMemory(compiled.classes()), sources);
    }
}
