package dev.sinter.compiler.cli;

import dev.sinter.compiler.emit.Disassembler;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.Command;
import dev.sinter.runtime.cli.ExitStatus;
import dev.sinter.runtime.cli.Search;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.cli.UsageException;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Vocabulary;
import java.io.IOException;
import javax.xml.transform.Source;

/** {@code sinter explain}: shows what Sinter makes of a file. */
final class ExplainCommand extends Command {
    private static final String HELP = """
            Usage: sinter explain [options] FILE
            Prints the core that a stylesheet compiles to. The listings are for people, and may change.

                  --bytecode                 Print the stylesheet's classes instead.
                  --tree                     Print the nodes of any XML document instead.
            """ + CompilerFlags.HELP + Search.OPTIONS;

    ExplainCommand(Terminal terminal) {
        super(terminal, "sinter explain", HELP);
    }

    @Override
    protected int run(Arguments arguments) throws IOException {
        arguments.refuseTogether("--bytecode", "--tree");
        if (arguments.operands().size() != 1) {
            throw new UsageException("name one file");
        }
        Search search = new Search(terminal, arguments);
        Source source = search.source(arguments.operands().get(0));
        if (arguments.has("--tree")) {
            TreeListing.print(
                    search.resources().parse(source, new Forest(Vocabulary.NONE, SpaceRules.NONE)), terminal.out());
        } else {
            CompileOptions options = CompilerFlags.of(arguments);
            LinkedStylesheet linked = Phases.link(source, search.resources(), options);
            terminal.print(
                    arguments.has("--bytecode")
                            ? Disassembler.print(Phases.classes(linked, Phases.NAME_IN_MEMORY, options))
                            : Phases.core(linked, options));
        }
        return ExitStatus.SUCCESS;
    }
}
