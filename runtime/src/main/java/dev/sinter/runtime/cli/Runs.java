package dev.sinter.runtime.cli;

import dev.sinter.Stylesheet;
import dev.sinter.runtime.output.OutputFile;
import dev.sinter.runtime.translet.Loadable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a stylesheet on each source, and sends the results where the options say. */
public record Runs(
        Terminal terminal,
        Settings settings,
        Search search,
        @Nullable Observer observer) {
    /** Is called before and after each run, on its thread. */
    public interface Observer {
        void beginRun();

        void endRun();
    }

    /** Returns the exit status, which is that of the last source that failed. */
    public int run(Loadable classes, List<String> sources) throws IOException {
        Stylesheet stylesheet = Stylesheet.load(classes.loader(), classes.name());
        File output = settings.output();
        if (isBatch(sources)) {
            return new Batch(this, stylesheet).run(sources);
        } else if (settings.arguments().has("--noout")) {
            return runInTurn(stylesheet, sources, OutputStream.nullOutputStream());
        } else if (output == null || namesFolder()) {
            return runInTurn(stylesheet, sources, terminal.out());
        }
        try (OutputFile file = OutputFile.open(output.toPath())) {
            int status = runInTurn(stylesheet, sources, file.stream());
            if (status == ExitStatus.SUCCESS) {
                file.commit();
            }
            return status;
        }
    }

    private boolean isBatch(List<String> sources) {
        for (String source : sources) {
            if (namesFolder() || new File(source).isDirectory()) {
                return true;
            }
        }
        return false;
    }

    private boolean namesFolder() {
        String output = settings.arguments().value("--output");
        return output != null
                && (output.endsWith("/") || output.endsWith(File.separator) || new File(output).isDirectory());
    }

    /** A source that fails does not keep the others from their turn. */
    private int runInTurn(Stylesheet stylesheet, List<String> sources, OutputStream out) throws IOException {
        int status =
                sources.isEmpty() ? new Job(this, stylesheet, terminal, base()).run(null, out) : ExitStatus.SUCCESS;
        for (String source : sources) {
            int own = new Job(this, stylesheet, terminal, base()).run(source, out);
            if (own != ExitStatus.SUCCESS) {
                status = own;
                if (sources.size() > 1) {
                    terminal.err().println("  while transforming " + source);
                }
            }
        }
        return status;
    }

    /** What goes to the standard output, or to a device, has the working directory for its folder. */
    private File base() throws IOException {
        File output = settings.output();
        if (output != null && namesFolder()) {
            return Files.createDirectories(output.toPath()).toFile();
        }
        return output == null || OutputFile.isDirect(output.toPath()) ? new File("") : output;
    }

    /** For {@code --timing}. The start is a value of {@link System#nanoTime}. */
    public static void tellTime(Terminal terminal, String step, long start) {
        terminal.err().println(step + " took " + (System.nanoTime() - start) / 1_000_000 + " ms");
    }
}
