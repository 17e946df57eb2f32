package dev.sinter.compiler.cli;

import dev.sinter.compiler.emit.Disassembler;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Vocabulary;
import java.io.IOException;
import java.util.concurrent.Callable;
import javax.xml.transform.Source;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sinter explain}: shows what Sinter makes of a file. */
@Command(
        name = "sinter explain",
        mixinStandardHelpOptions = true,
        description = "Prints the core that a stylesheet compiles to. The listings are for people, and may change.",
        sortOptions = false)
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A stylesheet, or with --tree any XML document.")
    private String file = "";

    @Option(names = "--bytecode", description = "Print the stylesheet's classes instead.")
    private boolean bytecode;

    @Option(names = "--tree", description = "Print the document's nodes instead.")
    private boolean tree;

    @Option(names = "--strict", description = "Give a 1.0 stylesheet pure XSLT 3.0 behaviour.")
    private boolean strict;

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (tree && bytecode) {
            throw new CommandLine.ParameterException(
                    new CommandLine(this), "--bytecode and --tree cannot be used together");
        }
        Source source = terminal.source(file);
        if (tree) {
            TreeListing.print(
                    terminal.resources().parse(source, new Forest(Vocabulary.NONE, SpaceRules.NONE)), terminal.out());
        } else {
            LinkedStylesheet linked = Phases.link(source, terminal.resources(), strict);
            terminal.print(
                    bytecode ? Disassembler.print(Phases.classes(linked, Phases.NAME_IN_MEMORY)) : Phases.core(linked));
        }
        return CommandLine.ExitCode.OK;
    }
}
