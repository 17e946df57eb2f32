package dev.sinter.runtime.cli;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/**
 * The three standard streams and the environment, and how the command line uses them.
 *
 * @param variables null for those of this process
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        @Nullable Map<String, String> variables) implements Consumer<SinterException>, Resources.Warnings {
    /** With an empty environment. */
    public Terminal(InputStream in, OutputStream out, PrintStream err) {
        this(in, out, err, Map.of());
    }

    public static Terminal ofProcess() {
        // System.out would hide a failure to write. The POSIX locale would turn most letters into question marks.
        PrintStream errors = Charset.defaultCharset().equals(StandardCharsets.US_ASCII)
                ? new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)
                : System.err;
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), errors, null);
    }

    Terminal withErrors(OutputStream errors) {
        return new Terminal(in, out, new PrintStream(errors, true, StandardCharsets.UTF_8), variables);
    }

    @Nullable
    String variable(String name) {
        return variables == null ? System.getenv(name) : variables.get(name);
    }

    /** Whether the error stream is a screen on which a line can be drawn again. */
    @SuppressWarnings("SystemConsoleNull") // Without /proc, Java 17 has no other way to tell.
    boolean isScreen() {
        if (variables != null || "dumb".equals(variable("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    /** The file that an argument names, perhaps by its URI; {@code -} is the standard input. */
    public Source source(String argument) {
        if (argument.equals("-")) {
            return new StreamSource(in);
        }
        File file = new File(argument);
        boolean isUri = (argument.startsWith("file:") || argument.contains("://")) && !file.exists();
        return isUri ? new StreamSource(argument) : new StreamSource(file);
    }

    public void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    public void complain(String text) {
        err.println("sinter: " + text);
    }

    @Override
    public void accept(SinterException warning) {
        warning(warning);
    }

    @Override
    public void warning(SinterException warning) {
        err.print(Diagnostic.format("warning", warning));
    }

    public void report(SinterException error) {
        err.print(Diagnostic.format("error", error));
        for (Throwable other : error.getSuppressed()) {
            if (other instanceof SinterException further) {
                err.print(Diagnostic.format("error", further));
            }
        }
    }

    /** Returns the exit status. A reader that has had enough, such as {@code head}, is no cause for a message. */
    public int reportUnwritable(IOException failure) {
        if (isClosedPipe(failure)) {
            return ExitStatus.CLOSED_PIPE;
        }
        complain("error " + Fault.UNWRITABLE + ": cannot write the result: " + failure.getMessage());
        return ExitStatus.UNWRITABLE;
    }

    /** Java tells the cause only in the words of the locale, so this breaks a pipe of its own to learn them. */
    static boolean isClosedPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
        return message.startsWith("The pipe ");
    }

    /** Returns the exit status. */
    int reportDefect(Throwable defect) {
        StackTraceElement[] frames = defect.getStackTrace();
        String place = frames.length == 0 ? "" : " (" + frames[0].getFileName() + ":" + frames[0].getLineNumber() + ")";
        complain(
                defect instanceof OutOfMemoryError
                        ? "error " + Fault.LIMIT + ": out of memory; give Java more with -Xmx"
                        : "internal error, a defect in Sinter: " + defect + place);
        return ExitStatus.INTERNAL_ERROR;
    }
}
