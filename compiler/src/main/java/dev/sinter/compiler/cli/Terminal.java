package dev.sinter.compiler.cli;

import dev.sinter.ReadOptions;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;

/** The three standard streams, and how the command line uses them. */
record Terminal(InputStream in, OutputStream out, PrintStream err) {
    /** The file that an argument names; {@code -} is the standard input. */
    Source source(String argument) {
        return argument.equals("-") ? new StreamSource(in) : new StreamSource(new File(argument));
    }

    /** The user has chosen the documents, so they may read any local DTD. */
    Resources resources() {
        return Resources.standard().withPolicy(AccessPolicy.ANY_LOCAL_DTD).withWarnings(this::warn);
    }

    ReadOptions readOptions() {
        return ReadOptions.standard().withDtdAccess("file").withWarnings(this::warn);
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    void complain(String text) {
        err.println("sinter: " + text);
    }

    void warn(SinterException warning) {
        err.print(Diagnostic.format("warning", warning));
    }

    void report(SinterException error) {
        err.print(Diagnostic.format("error", error));
        for (Throwable other : error.getSuppressed()) {
            if (other instanceof SinterException further) {
                err.print(Diagnostic.format("error", further));
            }
        }
    }
}
