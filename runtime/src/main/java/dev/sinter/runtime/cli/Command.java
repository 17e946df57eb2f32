package dev.sinter.runtime.cli;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.translet.RuntimeBuild;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;

/** One use of the command line. Its exit status is 0 for success, 1 for an error and 2 for wrong usage. */
public abstract class Command {
    public static final int SUCCESS = 0;
    public static final int FAILURE = 1;
    public static final int MISUSE = 2;

    private static final String STANDARD_OPTIONS = """
              -h, --help                     Show this help.
              -V, --version                  Show Sinter's version.
            """;

    protected final Terminal terminal;
    private final String name;
    private final String help;

    /** The help text ends with the options, which it {@linkplain Arguments declares}. */
    protected Command(Terminal terminal, String name, String help) {
        this.terminal = terminal;
        this.name = name;
        this.help = help + STANDARD_OPTIONS;
    }

    /** Returns the exit status. */
    protected abstract int run(Arguments arguments) throws IOException;

    /** Runs, reports whatever goes wrong, and returns the exit status. */
    public final int execute(List<String> words) {
        try {
            checkDecoded(words);
            Arguments arguments = new Arguments(help, words);
            if (arguments.has("--help") || arguments.has("--version")) {
                terminal.print(arguments.has("--help") ? help : "Sinter " + RuntimeBuild.ID + "\n");
                return SUCCESS;
            }
            return run(arguments);
        } catch (UsageException | InvalidPathException misuse) {
            terminal.complain(misuse.getMessage() + "\nTry '" + name + " --help'.");
            return MISUSE;
        } catch (SinterException error) {
            terminal.report(error);
        } catch (IOException failure) {
            terminal.complain("error " + Fault.UNWRITABLE + ": cannot write the result: " + failure.getMessage());
        } catch (OutOfMemoryError full) {
            terminal.complain("error " + Fault.LIMIT + ": out of memory; give Java more with -Xmx");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError defect) {
            StackTraceElement[] frames = defect.getStackTrace();
            String place =
                    frames.length == 0 ? "" : " (" + frames[0].getFileName() + ":" + frames[0].getLineNumber() + ")";
            terminal.complain("internal error, a defect in Sinter: " + defect + place);
        }
        return FAILURE;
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
