package dev.sinter.compiler.cli;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** The entry point of {@code sinter}. The exit status is 0 for success, 1 for an error and 2 for wrong usage. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // System.out would hide a failure to write. The POSIX locale would turn most letters into question marks.
        PrintStream errors = Charset.defaultCharset().equals(StandardCharsets.US_ASCII)
                ? new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)
                : System.err;
        System.exit(run(new Terminal(System.in, new FileOutputStream(FileDescriptor.out), errors), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        // A subcommand of picocli's would also claim a source document that is named "explain".
        boolean explains = arguments.length > 0 && arguments[0].equals("explain");
        Callable<Integer> command = explains ? new ExplainCommand(terminal) : new TransformCommand(terminal);
        CommandLine line = new CommandLine(command).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        try {
            checkDecoded(line, arguments);
            line.parseArgs(Arrays.copyOfRange(arguments, explains ? 1 : 0, arguments.length));
            if (line.isUsageHelpRequested()) {
                terminal.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
                return CommandLine.ExitCode.OK;
            }
            if (line.isVersionHelpRequested()) {
                terminal.print("Sinter "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
                        + "\n");
                return CommandLine.ExitCode.OK;
            }
            return command.call();
        } catch (CommandLine.ParameterException misuse) {
            terminal.complain(misuse.getMessage() + "\nTry '" + line.getCommandName() + " --help'.");
            return CommandLine.ExitCode.USAGE;
        } catch (SinterException error) {
            terminal.report(error);
        } catch (IOException failure) {
            terminal.complain("error " + Fault.UNWRITABLE + ": cannot write the result: " + failure.getMessage());
        } catch (OutOfMemoryError full) {
            terminal.complain("error " + Fault.LIMIT + ": out of memory; give Java more with -Xmx");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError defect) {
            StackTraceElement[] frames = defect.getStackTrace();
            String place =
                    frames.length == 0 ? "" : " (" + frames[0].getFileName() + ":" + frames[0].getLineNumber() + ")";
            terminal.complain("internal error, a defect in Sinter: " + defect + place);
        }
        return CommandLine.ExitCode.SOFTWARE;
    }

    /** Java decodes arguments by the locale, and puts U+FFFD for each byte that it cannot. */
    private static void checkDecoded(CommandLine line, String... arguments) {
        for (String argument : arguments) {
            if (argument.indexOf('\uFFFD') >= 0) {
                throw new CommandLine.ParameterException(
                        line,
                        "the argument '" + argument
                                + "' is not in the locale's encoding; if it is UTF-8, set LC_ALL=C.UTF-8");
            }
        }
    }
}
