package dev.sinter.runtime.cli;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.translet.RuntimeBuild;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;

/** One use of the command line. */
public abstract class Command {
    private static final String STANDARD_OPTIONS = """
              -h, --help                     Show this help.
              -V, --version                  Show Sinter's version.
            """;

    protected final Terminal terminal;
    private final String name;
    private final String help;

    /** The help text ends with the options, which it {@linkplain Option declares}. */
    protected Command(Terminal terminal, String name, String help) {
        this.terminal = terminal;
        this.name = name;
        this.help = help + STANDARD_OPTIONS;
    }

    /** Returns the {@link ExitStatus}. */
    protected abstract int run(Arguments arguments) throws IOException;

    public final List<Option> options() {
        return Option.declaredIn(help);
    }

    /** Runs, reports whatever goes wrong, and returns the {@link ExitStatus}. */
    public final int execute(List<String> words) {
        try {
            checkDecoded(words);
            Arguments arguments = new Arguments(help, words);
            if (arguments.has("--help") || arguments.has("--version")) {
                terminal.print(arguments.has("--help") ? help : "Sinter " + RuntimeBuild.ID + "\n");
                return ExitStatus.SUCCESS;
            }
            return run(arguments);
        } catch (UsageException | InvalidPathException misuse) {
            terminal.complain(misuse.getMessage() + "\nTry '" + name + " --help'.");
            return words.isEmpty() ? ExitStatus.NO_ARGUMENT : ExitStatus.MISUSE;
        } catch (SinterException error) {
            terminal.report(error);
            return error.code().equals("FODC0002")
                    ? ExitStatus.WRONG_DOCUMENT
                    : ExitStatus.ofStylesheet(error, error.location().systemId());
        } catch (IOException failure) {
            return terminal.reportUnwritable(failure);
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError defect) {
            return terminal.reportDefect(defect);
        }
    }

    /** Java decodes arguments by the locale, and puts U+FFFD for each byte that it cannot. */
    private static void checkDecoded(List<String> words) {
        for (String word : words) {
            if (word.indexOf('\uFFFD') >= 0) {
                throw new UsageException("the argument '" + word
                        + "' is not in the locale's encoding; if it is UTF-8, set LC_ALL=C.UTF-8");
            }
        }
    }
}
