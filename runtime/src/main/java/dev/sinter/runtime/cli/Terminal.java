package dev.sinter.runtime.cli;

import dev.sinter.ReadOptions;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;

/** The three standard streams, and how the command line uses them. */
public record Terminal(InputStream in, OutputStream out, PrintStream err)
        implements Consumer<SinterException>, Resources.Warnings {
    public static Terminal ofProcess() {
        // System.out would hide a failure to write. The POSIX locale would turn most letters into question marks.
        PrintStream errors = Charset.defaultCharset().equals(StandardCharsets.US_ASCII)
                ? new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)
                : System.err;
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), errors);
    }

    /** The file that an argument names; {@code -} is the standard input. */
    public Source source(String argument) {
        return argument.equals("-") ? new StreamSource(in) : new StreamSource(new File(argument));
    }

    /** The user has chosen the documents, so they may read any local DTD. */
    public Resources resources() {
        return Resources.standard().withPolicy(AccessPolicy.ANY_LOCAL_DTD).withWarnings(this);
    }

    ReadOptions readOptions() {
        return ReadOptions.standard().withDtdAccess("file").withWarnings(this);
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
}
