package dev.sinter.compiler.cli;

import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.Command;
import dev.sinter.runtime.cli.Settings;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.cli.UsageException;
import java.io.IOException;

/** {@code sinter}: compiles a stylesheet, or loads one from a jar, and runs it on each source. */
final class TransformCommand extends Command {
    private static final String HELP = """
            Usage: sinter [options] STYLESHEET [SOURCE...]
                   sinter [options] JAR [SOURCE...]
                   sinter [options] DOCUMENT
                   sinter compile [options] -o JAR STYLESHEET...
                   sinter upgrade JAR...
                   sinter explain [options] FILE
                   sinter completion SHELL

            Runs an XSLT stylesheet on each source, or on a document the one that its xml-stylesheet instruction names.
            A SOURCE is a file, a folder of them, or - for the standard input. Write a NAME in a namespace as {uri}local.

            """ + Settings.OPTIONS + """
                  --watch                    Run again whenever a file that was read changes.
                  --profile                  Print the time and the calls of each template.
                  --flame-graph FILE         Write them as a flame graph, in HTML.
                  --maxdepth NUMBER          Fail when calls nest deeper than this.
                  --xincludestyle            Replace the XIncludes in the stylesheet.
                  --cache FOLDER             Keep the compiled stylesheet here, and use it while its files stay the same.
            """ + CompilerFlags.HELP;

    TransformCommand(Terminal terminal) {
        super(terminal, "sinter", HELP);
    }

    @Override
    protected int run(Arguments arguments) throws IOException {
        if (arguments.operands().isEmpty()) {
            throw new UsageException("name a stylesheet");
        }
        Settings settings = new Settings(arguments);
        return arguments.has("--watch")
                ? new Watch(terminal, arguments, settings).run()
                : new Pass(terminal, arguments, settings, null).run(null);
    }
}
